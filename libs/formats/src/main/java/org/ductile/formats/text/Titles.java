package org.ductile.formats.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the lines above the numbers of a text file say. */
record Titles(List<String> lines) {
    private static final String NUMBER = "(\\d*[.,]?\\d+(?:e[-+]?\\d{1,3})?)(?![\\d/]|[.,]\\d)";
    private static final String IS = "(?:[\\s=:,;\"]|of\\b|is\\b){0,40}?";
    private static final Pattern STEP =
            Pattern.compile("(?i)(?<![a-z])(?:dt|delta[ _]?t|time[ _-]?(?:step|increment|interval)"
                    + "|sampl\\w+[ _](?:interval|period)|equal spacing|step(?=\\s*[=:(]))[ _(\\[]*(?:(ms|msec)|s|sec|seconds)?[)\\]]?"
                    + IS + NUMBER + " ?(ms|millis|hz|us|µs|min)?");
    private static final Pattern RATE = Pattern.compile("(?i)(?<![a-z])(?:sampl\\w+[ _](?:rate|freq\\w*)|fs)"
            + "(?:[ _(\\[]*(?:hz|sps)[)\\]]?" + IS + NUMBER + "|" + IS + NUMBER + " ?(?:hz|sps))|(?<![\\d.,])" + NUMBER
            + " ?(?:sps|samples(?:/| per | a )s)");
    private static final Pattern COUNT = Pattern.compile(
            "(?im)\\b(?:npts|number of (?:points|samples))" + IS + "(\\d{1,9})\\b|^\\W*(\\d{1,9}) points\\b");
    private static final Pattern WORD = Pattern.compile("\"[^\"]*\"|[^\\s(\\[]*(?:\\s*[(\\[][^)\\]]*[)\\]])|\\S+");

    String text() {
        return String.join("\n", lines);
    }

    /** The time step, s. */
    @Nullable
    Double step() {
        Matcher step = STEP.matcher(text());
        if (step.find()) {
            String unit = step.group(3) == null ? step.group(1) : step.group(3);
            if (unit == null) {
                return number(step.group(2));
            }
            return unit.matches("(?i)ms|msec|millis") ? Double.valueOf(number(step.group(2)) / 1000) : null;
        }
        Matcher rate = RATE.matcher(text());
        return rate.find() ? Double.valueOf(1 / number(firstGroup(rate))) : null;
    }

    /** The number of samples that they announce. */
    @Nullable
    Integer count() {
        Matcher count = COUNT.matcher(text());
        return count.find() ? Integer.valueOf(firstGroup(count)) : null;
    }

    /** The value of a line such as "Station: Bolu". */
    @Nullable
    String fact(String name) {
        Matcher fact = Pattern.compile("(?im)^\\W*(?:" + name + ") *[:=] *([^\\n;\"]{1,200})")
                .matcher(text());
        return fact.find() ? fact.group(1).replaceAll("[,\\s]+$", "") : null;
    }

    /** A heading for each column, joined with its cell of a line of units; empty if no line fits. */
    List<String> headings(int columns) {
        for (int i = lines.size() - 1; i >= Math.max(0, lines.size() - 2); i--) {
            List<String> cells = cells(lines.get(i), columns);
            if (!cells.isEmpty()) {
                List<String> names =
                        i > 0 && cells.stream().allMatch(Titles::isUnit) ? cells(lines.get(i - 1), columns) : List.of();
                List<String> joined = new ArrayList<>(cells);
                for (int c = 0; c < names.size(); c++) {
                    joined.set(c, names.get(c) + " (" + cells.get(c).replaceAll("[()\\[\\]]", "") + ")");
                }
                return joined;
            }
        }
        return List.of();
    }

    private static boolean isUnit(String cell) {
        return cell.matches("(?i)[(\\[]?(m?s|secs?|seconds|m?g|gal|[cm]?m|in|-|\\w+/s\\S*)[)\\]]?");
    }

    private static List<String> cells(String line, int columns) {
        String bare = line.replaceFirst("^[\\s#%!/]+", "");
        for (String separator : List.of(";", "\t", "\\|", ",", " {2,}")) {
            List<String> cells = tidy(Arrays.asList(bare.split(separator, -1)));
            if (cells.size() == columns && !bare.contains("=")) {
                return cells;
            }
        }
        List<String> words =
                tidy(WORD.matcher(bare).results().map(word -> word.group()).toList());
        return words.size() == columns && !bare.matches(".*[=:].*") ? words : List.of();
    }

    private static List<String> tidy(List<String> cells) {
        return cells.stream()
                .map(cell -> cell.replace("\"", "").strip())
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    private static String firstGroup(Matcher matcher) {
        int group = 1;
        while (matcher.group(group) == null) {
            group++;
        }
        return matcher.group(group);
    }

    private static double number(String text) {
        return Double.parseDouble(text.replace(',', '.'));
    }
}
