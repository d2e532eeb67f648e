package org.ductile.stages.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.util.JsonParserDelegate;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ductile.core.InvalidInputException;
import org.ductile.core.Text;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;

/** Parses one JSON or YAML document into a tree, within limits of size and nesting. */
final class Documents {
    private static final int MAX_BYTES = 64 << 20;
    private static final int MAX_YAML_CHARACTERS = 4 << 20;
    private static final StreamReadConstraints LIMITS = StreamReadConstraints.builder()
            .maxNestingDepth(32)
            .maxStringLength(MAX_BYTES)
            .build();
    private static final Pattern FLOW_YAML = Pattern.compile("\\{\\s*\\w");
    private static final Pattern FENCE = Pattern.compile("(\\s*+)```\\w*+ *+(?=\\n)");
    private static final ObjectMapper MAPPER = new ObjectMapper();
    private static final JsonFactory JSON = JsonFactory.builder()
            .streamReadConstraints(LIMITS)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_YAML_COMMENTS)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA, JsonReadFeature.ALLOW_SINGLE_QUOTES)
            .enable(JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES, JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS)
            .enable(JsonReadFeature.ALLOW_TRAILING_DECIMAL_POINT_FOR_NUMBERS)
            .build();

    private Documents() {}

    static JsonNode parse(byte[] bytes) {
        if (bytes.length > MAX_BYTES) {
            throw new InvalidInputException("the document is larger than 64 MiB");
        }
        String text = unfenced(Text.decode(bytes));
        String start = text.stripLeading();
        if (!start.startsWith("{") && !start.startsWith("[") && !start.startsWith("/")) {
            return parse(text, false);
        }
        try {
            return parse(text, true);
        } catch (InvalidInputException notJson) {
            // YAML's flow style starts with a brace too, but its first key has no quotes.
            if (FLOW_YAML.matcher(start).lookingAt()) {
                return parse(text, false);
            }
            throw notJson;
        }
    }

    /** Without the Markdown fence that comes along when an example is copied. Lines keep their numbers. */
    private static String unfenced(String text) {
        Matcher fence = FENCE.matcher(text);
        if (!fence.lookingAt()) {
            return text;
        }
        String rest = text.substring(fence.end()).stripTrailing();
        return fence.group(1) + (rest.endsWith("\n```") ? rest.substring(0, rest.length() - 3) : rest);
    }

    private static JsonNode parse(String text, boolean json) {
        try (JsonParser parser = new DecimalCommas(
                json ? JSON.createParser(text) : withoutAliases(yaml().createParser(text)), text, json)) {
            JsonNode tree = MAPPER.readTree(parser);
            if (tree == null) {
                throw new InvalidInputException("the document is empty");
            }
            if (parser.nextToken() != null && !parser.getText().isEmpty()) {
                throw new InvalidInputException(
                        "line " + parser.currentLocation().getLineNr() + ": more text follows the end of the document");
            }
            return tree;
        } catch (JsonProcessingException e) {
            throw new InvalidInputException("not valid " + (json ? "JSON" : "YAML") + place(e) + ": " + cause(e));
        } catch (NumberFormatException e) {
            throw new InvalidInputException("the document has a malformed number. " + e.getMessage());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** For YAML, Jackson's own location is that of the last good token, which may be lines earlier. */
    private static String place(JsonProcessingException e) {
        if (e.getCause() instanceof MarkedYAMLException yaml && yaml.getProblemMark() != null) {
            Mark mark = yaml.getProblemMark();
            return " at line " + (mark.getLine() + 1) + ", column " + (mark.getColumn() + 1);
        }
        JsonLocation where = e.getLocation();
        return where == null ? "" : " at line " + where.getLineNr() + ", column " + where.getColumnNr();
    }

    /** The parser's words, without its excerpts of the text and its advice to programmers. */
    private static String cause(JsonProcessingException e) {
        return e.getOriginalMessage()
                .lines()
                .filter(line -> !line.isBlank() && !line.startsWith(" "))
                .collect(Collectors.joining(", "))
                .replaceAll(" \\((start marker|for \\w+ starting) at .*|, from `[^`]*`", "");
    }

    /** The parser gives an alias as its name, which would pass for text. */
    private static JsonParser withoutAliases(YAMLParser yaml) {
        return new JsonParserDelegate(yaml) {
            @Override
            public @Nullable JsonToken nextToken() throws IOException {
                JsonToken token = yaml.nextToken();
                if (yaml.isCurrentAlias()) {
                    throw new InvalidInputException(
                            "line " + yaml.currentLocation().getLineNr() + ": "
                                    + Text.quote("*" + yaml.getText())
                                    + " is a YAML alias; write the value out, or put a glob in quotes");
                }
                return token;
            }
        };
    }

    private static YAMLFactory yaml() {
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(MAX_YAML_CHARACTERS);
        return YAMLFactory.builder()
                .loaderOptions(options)
                .streamReadConstraints(LIMITS)
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                .disable(YAMLParser.Feature.EMPTY_STRING_AS_NULL)
                .enable(YAMLParser.Feature.PARSE_BOOLEAN_LIKE_WORDS_AS_STRINGS)
                .build();
    }
}
