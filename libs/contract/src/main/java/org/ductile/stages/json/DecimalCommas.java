package org.ductile.stages.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.util.JsonParserDelegate;
import java.io.IOException;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.ductile.core.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * Refuses a list such as {@code [0,5, 1,0]}, which a parser would take for four whole numbers. It is told from an
 * ordinary list by its spacing: some commas have a space after them, and others stand between the digits of one word.
 */
final class DecimalCommas extends JsonParserDelegate {
    private static final Pattern NUMBERS = Pattern.compile("\\[[-\\d,\\s]++]");
    private static final Pattern BETWEEN_ITEMS = Pattern.compile("\\s*+,\\s++|\\s++,");
    private static final Pattern ITEM = Pattern.compile("-?\\d++(,\\d++)?");
    private static final Pattern WIDE = Pattern.compile("[\\x{10000}-\\x{10FFFF}]");

    private final String text;

    /** YAML's parser counts places in code points, and JSON's in chars. */
    DecimalCommas(JsonParser parser, String text, boolean json) {
        super(parser);
        this.text = json ? text : WIDE.matcher(text).replaceAll("?");
    }

    @Override
    public @Nullable JsonToken nextToken() throws IOException {
        JsonToken token = delegate.nextToken();
        if (token == JsonToken.START_ARRAY) {
            int at = (int) currentTokenLocation().getCharOffset();
            var list = NUMBERS.matcher(text).region(Math.max(0, Math.min(at, text.length())), text.length());
            if (list.lookingAt()) {
                check(text.substring(list.start() + 1, list.end() - 1).strip());
            }
        }
        return token;
    }

    private void check(String list) {
        String[] items = BETWEEN_ITEMS.split(list);
        if (items.length < 2 || !Arrays.stream(items).allMatch(ITEM.asMatchPredicate())) {
            return;
        }
        for (String item : items) {
            if (item.contains(",")) {
                String path = getParsingContext()
                        .getParent()
                        .pathAsPointer()
                        .toString()
                        .replaceAll("/(\\d+)", "[$1]")
                        .replaceFirst("^/", "")
                        .replace('/', '.');
                throw new InvalidInputException(
                        path.isEmpty() ? null : path,
                        "on line " + currentTokenLocation().getLineNr() + ", " + item + " may have a decimal comma;"
                                + " write " + item.replace(',', '.') + ", or " + item.replace(",", ", ")
                                + " for two numbers");
            }
        }
    }
}
