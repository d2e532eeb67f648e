package org.ductile.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ductile.cli.CommandsTest.ductile;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ductile.cli.CommandsTest.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the tutorial, and the request that opens each guide, as they stand on their pages. */
class TutorialTest {
    private static final Path DOCS = Supervised.root().resolve("docs");
    private static final Pattern BLOCK = Pattern.compile("```(\\w*)\n(.*?)```", Pattern.DOTALL);
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");

    @TempDir
    Path folder;

    /** A request's first line names its file, and a block of text quotes the last command's output. */
    @Test
    void theTutorialPrintsWhatItQuotes() throws IOException {
        String output = "";
        for (MatchResult block : blocks(DOCS.resolve("tutorial.md"))) {
            String text = block.group(2);
            switch (block.group(1)) {
                case "yaml" -> Files.writeString(folder.resolve(text.substring(2, text.indexOf('\n'))), text);
                case "sh" -> output = text.startsWith("mkdir ") ? "" : run(text.strip());
                default -> assertQuoted(text, output);
            }
        }
        assertThat(output).doesNotContain("Warning");
        assertThat(folder.resolve("report/report.html")).isNotEmptyFile();
    }

    static List<Path> guides() throws IOException {
        try (Stream<Path> pages = Files.list(DOCS.resolve("guides"))) {
            return pages.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("guides")
    void aGuideOpensWithARequestThatRuns(Path guide) throws IOException {
        Files.writeString(folder.resolve("motions.yaml"), "{records: {simulate: {count: 1}}, spectra: {periods: 1}}");
        run("../ductile run motions.yaml --export records");
        MatchResult first = blocks(guide).get(0);

        assertThat(first.group(1)).isEqualTo("yaml");
        Files.writeString(folder.resolve("request.yaml"), first.group(2));
        run("../ductile run request.yaml");
    }

    private static List<MatchResult> blocks(Path page) throws IOException {
        return BLOCK.matcher(Files.readString(page)).results().toList();
    }

    /** Every word after the subcommand is an option or a path. */
    private String run(String command) {
        String[] words = command.split(" ", -1);
        assertThat(words[0]).isEqualTo("../ductile");
        Outcome outcome = ductile(IntStream.range(1, words.length)
                .mapToObj(i -> i == 1 || words[i].startsWith("--") ? words[i] : folder.resolve(words[i]))
                .toArray());
        assertThat(outcome.status()).as("%s: %s", command, outcome.err()).isZero();
        return outcome.out();
    }

    private static void assertQuoted(String quote, String output) {
        String[] wanted = quote.strip().split("\\s+", -1);
        String[] printed = output.split("\\s+", -1);
        boolean found = IntStream.rangeClosed(0, printed.length - wanted.length)
                .anyMatch(at -> IntStream.range(0, wanted.length).allMatch(i -> agree(wanted[i], printed[at + i])));
        assertThat(found).as("the tutorial quotes%n%s%nfrom%n%s", quote, output).isTrue();
    }

    /** Inelastic spectra can differ in the fourth digit between processors, and so round the other way. */
    private static boolean agree(String quoted, String printed) {
        if (quoted.length() < 3
                || !NUMBER.matcher(quoted).matches()
                || !NUMBER.matcher(printed).matches()) {
            return quoted.equals(printed);
        }
        BigDecimal value = new BigDecimal(quoted);
        BigDecimal allowed = value.ulp().max(value.abs().movePointLeft(3));
        return value.subtract(new BigDecimal(printed)).abs().compareTo(allowed) <= 0;
    }
}
