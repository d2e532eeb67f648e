package org.ductile.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ManualLinksTest {
    private static final Path ROOT = Supervised.root().toAbsolutePath().normalize();
    private static final Path INDEX = ROOT.resolve("docs/README.md");
    private static final Pattern LINK = Pattern.compile("(?:]\\(|src=\")(?!https?:)([^)\"#\\s]*)#?([^)\"\\s]*)");
    private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)");

    private record Link(Path target, String anchor) {}

    @Test
    void everyLinkAndAnchorResolves() throws IOException {
        List<Path> pages = new ArrayList<>(manual());
        pages.addAll(List.of(ROOT.resolve("README.md"), ROOT.resolve("CONTRIBUTING.md")));
        List<String> broken = new ArrayList<>();
        for (Path page : pages) {
            if (!Files.exists(page)) {
                broken.add(ROOT.relativize(page) + " is missing");
                continue;
            }
            for (Link link : links(page)) {
                if (!resolves(link)) {
                    broken.add(ROOT.relativize(page) + " to " + ROOT.relativize(link.target()) + "#" + link.anchor());
                }
            }
        }
        assertThat(broken).isEmpty();
    }

    @Test
    void everyPageIsInTheIndex() throws IOException {
        assertThat(manual().stream().filter(page -> !page.equals(INDEX)))
                .isSubsetOf(links(INDEX).stream().map(Link::target).toList());
    }

    private static List<Path> manual() throws IOException {
        try (Stream<Path> files = Files.walk(INDEX.getParent())) {
            return files.filter(file -> file.toString().endsWith(".md")).toList();
        }
    }

    private static List<Link> links(Path page) throws IOException {
        return LINK.matcher(prose(page))
                .results()
                .map(link -> new Link(
                        link.group(1).isEmpty()
                                ? page
                                : page.resolveSibling(link.group(1)).normalize(),
                        link.group(2)))
                .toList();
    }

    private static boolean resolves(Link link) throws IOException {
        if (!Files.exists(link.target())) {
            return false;
        }
        return link.anchor().isEmpty()
                || HEADING.matcher(prose(link.target()))
                        .results()
                        .anyMatch(heading -> anchor(heading.group(1)).equals(link.anchor()));
    }

    /** As GitHub makes them. */
    private static String anchor(String heading) {
        return heading.toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}_ -]", "")
                .replace(' ', '-');
    }

    private static String prose(Path page) throws IOException {
        return Files.readString(page).replaceAll("(?s)```.*?```", "");
    }
}
