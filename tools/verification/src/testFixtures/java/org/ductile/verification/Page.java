package org.ductile.verification;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The verification page. Tests own the rows of its tables, and the text around them is written by hand.
 *
 * @param update whether a row that differs is written, or fails its test
 */
record Page(Path file, boolean update) {
    private static final Pattern ROW = Pattern.compile("\\| (.+?)(?: \\(worst of \\d+\\))? \\|.*\\| `(\\w+)` \\|");

    /** What a row is known by. */
    record Key(String test, String problem) {
        static Optional<Key> of(String line) {
            Matcher row = ROW.matcher(line);
            return row.matches() ? Optional.of(new Key(row.group(2), row.group(1))) : Optional.empty();
        }
    }

    static Page ofProject() {
        return new Page(
                Path.of(System.getProperty("ductile.root"), "docs", "verification.md"),
                Boolean.getBoolean("ductile.update"));
    }

    /** Requires this row, once, in its subject's table. Tables are sorted, so the order of the tests does not show. */
    void hold(Subject subject, String row) throws IOException {
        require(lines -> {
            Predicate<String> same = line -> Key.of(line).equals(Key.of(row));
            if (lines.stream().filter(same).count() != 1
                    || !table(lines, subject).contains(row)) {
                lines.removeIf(same);
                List<String> table = table(lines, subject);
                table.add(row);
                table.sort(null);
            }
        });
    }

    /** A view of the rows under a subject's heading. */
    private static List<String> table(List<String> lines, Subject subject) {
        assertThat(lines).as("the verification page's headings").contains(subject.heading);
        int start = lines.indexOf(subject.heading) + 1;
        while (!lines.get(start - 1).startsWith("| ---")) {
            start++;
        }
        int end = start;
        while (end < lines.size() && lines.get(end).startsWith("|")) {
            end++;
        }
        return lines.subList(start, end);
    }

    /** Requires that every row has a test. */
    void keepOnly(Predicate<Key> tested) throws IOException {
        require(lines ->
                lines.removeIf(line -> Key.of(line).filter(tested.negate()).isPresent()));
    }

    private void require(Consumer<List<String>> edit) throws IOException {
        if (update) {
            rewrite(edit);
            return;
        }
        List<String> present = Files.readAllLines(file);
        List<String> wanted = new ArrayList<>(present);
        edit.accept(wanted);
        if (!wanted.equals(present)) {
            throw new AssertionError("%s is not current; -Dductile.update=true writes it.%nIt has   %s%nIt needs %s"
                    .formatted(file, without(present, wanted), without(wanted, present)));
        }
    }

    /** Modules may be tested in parallel, so the page is read and written under one lock. */
    private void rewrite(Consumer<List<String>> edit) throws IOException {
        try (RandomAccessFile page = new RandomAccessFile(file.toFile(), "rw")) {
            page.getChannel().lock();
            byte[] bytes = new byte[(int) page.length()];
            page.readFully(bytes);
            List<String> lines = new ArrayList<>(
                    new String(bytes, StandardCharsets.UTF_8).lines().toList());
            edit.accept(lines);
            page.setLength(0);
            page.write((String.join("\n", lines) + "\n").getBytes(StandardCharsets.UTF_8));
        }
    }

    private static List<String> without(List<String> lines, List<String> others) {
        return lines.stream().filter(line -> !others.contains(line)).toList();
    }
}
