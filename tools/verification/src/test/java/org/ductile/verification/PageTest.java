package org.ductile.verification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PageTest {
    private static final Pattern PROBLEM = Pattern.compile("(?m)^ *@Verifies\\([^\"]*problem =\\s+\"([^\"]+)\"");
    private static final String TABLE = "## Records\n\n| problem |\n| --- |\n";
    private static final String A = "| A (worst of 2) | a book | 1 | 1 | 0% | `OneTest` |";
    private static final String B = "| B | a book | 2 | 2 | 0% | `OneTest` |";

    @TempDir
    Path folder;

    /** It reads the sources, since no one module has all the tests on its class path. */
    @Test
    void noRowOutlivesItsTest() throws IOException {
        Set<Page.Key> tested = new HashSet<>();
        for (Path file : testSources()) {
            String source = Files.readString(file);
            String test = file.getFileName().toString().replace(".java", "");
            if (!source.contains("@Disabled")) {
                PROBLEM.matcher(source).results().forEach(found -> tested.add(new Page.Key(test, found.group(1))));
            }
        }
        Page.ofProject().keepOnly(tested::contains);
    }

    private static List<Path> testSources() throws IOException {
        Path root = Path.of(System.getProperty("ductile.root"));
        try (Stream<Path> folders = Files.walk(root, 2)) {
            return folders.map(module -> module.resolve("src/test/java"))
                    .filter(Files::isDirectory)
                    .flatMap(PageTest::filesIn)
                    .toList();
        }
    }

    private static Stream<Path> filesIn(Path folder) {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(".java")).toList().stream();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Test
    void anUpdateSortsReplacesAndRemovesRows() throws IOException {
        Page page = new Page(Files.writeString(folder.resolve("page.md"), TABLE + "\nText.\n"), true);

        page.hold(Subject.RECORDS, B);
        page.hold(Subject.RECORDS, A.replace("of 2", "of 3"));
        page.hold(Subject.RECORDS, A);
        assertThat(page.file()).hasContent(TABLE + A + "\n" + B + "\n\nText.\n");

        page.keepOnly(new Page.Key("OneTest", "A")::equals);
        assertThat(page.file()).hasContent(TABLE + A + "\n\nText.\n");
    }

    @Test
    void aRowThatIsWrongMissingOrUntestedFails() throws IOException {
        Page page = new Page(Files.writeString(folder.resolve("page.md"), TABLE + A + "\n"), false);

        page.hold(Subject.RECORDS, A);
        assertThatThrownBy(() -> page.hold(Subject.RECORDS, A.replace("0%", "+1%")))
                .hasMessageContaining("+1%");
        assertThatThrownBy(() -> page.hold(Subject.RECORDS, B)).hasMessageContaining(B);
        assertThatThrownBy(() -> page.keepOnly(key -> false)).hasMessageContaining(A);
    }

    @Test
    void theLastBitsDoNotShow() {
        for (double noise : new double[] {-1e-12, 0, 1e-12}) {
            assertThat(Comparison.relative(0.11125, 0.11125 + noise).cells()).isEqualTo("0.1113 | 0.1113 | 0%");
            assertThat(Comparison.relative(1 + noise, 0.98766).cells()).isEqualTo("1 | 0.988 | −1.23%");
            assertThat(Comparison.absolute(0, noise, 0.1).cells()).isEqualTo("0 | 0 | 0");
        }
    }
}
