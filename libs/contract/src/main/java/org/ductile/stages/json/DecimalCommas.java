package org.ductile.stages.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.util.JsonParserDelegate;
import java.io.IOException;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.ductile.core.InvalidInputException;
import org.ductile.core.Text;
import org.ductile.core.units.Quantities;
import org.jspecify.annotations.Nullable;

/**
 * Refuses a list such as {@code [0,5, 1,0]}, which a parser would take for four whole numbers. It is told from an
 * ordinary list by its spacing: some commas have a space after them, and others stand between the digits of one word.
 * So is {@code [1,200 kip]} in YAML, which would be 1 and 200 kip.
 */
final class DecimalCommas extends JsonParserDelegate {
    private static final Pattern NUMBERS = Pattern.compile("\\[[-\\d,\\s]++]");
    private static final Pattern BETWEEN_ITEMS = Pattern.compile("\\s*+,\\s++|\\s++,");
    private static final Pattern ITEM = Pattern.compile("-?\\d++(,\\d++)?");
    private static final Pattern SPLIT = Pattern.compile("\\d,\\d");
    private static final Pattern WIDE = Pattern.compile("[\\x{10000}-\\x{10FFFF}]");

    private final String text;

    /** YAML's parser counts places in code points, and JSON's in chars. */
    DecimalCommas(JsonParser parser, String text, boolean json) {
        super(parser);
        this.text = json ? text : WIDE.matcher(text).replaceAll("?");
    }

    @Override
    public @Nullable JsonToken nextToken() throws IOException {
        boolean afterWholeNumber = delegate.hasToken(JsonToken.VALUE_NUMBER_INT)
                && getParsingContext().inArray();
        JsonToken token = delegate.nextToken();
        if (afterWholeNumber && token == JsonToken.VALUE_STRING) {
            checkQuantity((int) currentTokenLocation().getCharOffset(), getText());
        }
        if (token == JsonToken.START_ARRAY) {
            int at = (int) currentTokenLocation().getCharOffset();
            var list = NUMBERS.matcher(text).region(Math.max(0, Math.min(at, text.length())), text.length());
            if (list.lookingAt()) {
                check(text.substring(list.start() + 1, list.end() - 1).strip());
            }
        }
        return token;
    }

    private void checkQuantity(int at, String item) {
        if (at >= 2
                && at < text.length()
                && SPLIT.matcher(text).region(at - 2, at + 1).matches()
                && Quantities.hasUnit(item)) {
            throw new InvalidInputException(
                    listPath(),
                    "on line " + currentTokenLocation().getLineNr() + ", the comma before " + Text.quote(item)
                            + " may be part of its number; write a number without commas, and a blank between two numbers");
        }
    }

    private void check(String list) {
        String[] items = BETWEEN_ITEMS.split(list);
        if (items.length < 2 || !Arrays.stream(items).allMatch(ITEM.asMatchPredicate())) {
            return;
        }
        for (String item : items) {
            if (item.contains(",")) {

                throw new InvalidInputException(
                        listPath(),
                        "on line " + currentTokenLocation().getLineNr() + ", " + item + " may have a decimal comma;"
                                + " write " + item.replace(',', '.') + ", or " + item.replace(",", ", ")
                                + " for two numbers");
            }
        }
    }

    private @Nullable String listPath() {
        String path = getParsingContext()
                .getParent()
                .pathAsPointer()
                .toString()
                .replaceAll("/(\\d+)", "[$1]")
                .replaceFirst("^/", "")
                .replace('/', '.');
        return path.isEmpty() ? null : path;
    }
}
