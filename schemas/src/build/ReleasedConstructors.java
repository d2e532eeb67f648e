import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.avro.Schema;

/**
 * Avro generates one constructor with all of a record's fields, so a new field would break whoever calls it. This step
 * of the build adds to the generated sources the constructor that each release had, which gives later fields their
 * defaults. Its arguments are the folders of the released schemas and of the generated sources.
 */
final class ReleasedConstructors {
    private static final String CONSTRUCTOR = """

              /** As in an earlier release. The fields that came later take their defaults. */
              public %s(%s) {
                for (org.apache.avro.Schema.Field field$ : SCHEMA$.getFields()) {
                  if (field$.hasDefaultValue()) {
                    put(field$.pos(), MODEL$.deepCopy(field$.schema(), MODEL$.getDefaultValue(field$)));
                  }
                }
            %s  }
            }
            """;

    private ReleasedConstructors() {}

    public static void main(String[] arguments) throws IOException {
        try (Stream<Path> files = Files.walk(Path.of(arguments[0]))) {
            for (Path file : files.filter(path -> path.toString().endsWith(".avsc")).sorted().toList()) {
                visit(new Schema.Parser().parse(file.toFile()), new HashSet<>(), Path.of(arguments[1]));
            }
        }
    }

    private static void visit(Schema type, Set<String> seen, Path sources) throws IOException {
        List<Schema> within = switch (type.getType()) {
            case ARRAY -> List.of(type.getElementType());
            case MAP -> List.of(type.getValueType());
            case UNION -> type.getTypes();
            case RECORD -> {
                if (!seen.add(type.getFullName())) {
                    yield List.of();
                }
                keep(type, sources.resolve(type.getFullName().replace('.', '/') + ".java"));
                yield type.getFields().stream().map(Schema.Field::schema).toList();
            }
            default -> List.of();
        };
        for (Schema inner : within) {
            visit(inner, seen, sources);
        }
    }

    private static void keep(Schema released, Path file) throws IOException {
        String source = Files.readString(file);
        Map<String, String> current = parameters(released.getName(), source);
        List<String> declarations = released.getFields().stream()
                .map(field -> current.computeIfAbsent(field.name(), name -> {
                    throw new IllegalStateException(released.getName() + " has lost its released field " + name);
                }))
                .toList();
        String signature = String.join(", ", declarations);
        if (!signature.isEmpty() && !source.contains("public " + released.getName() + "(" + signature + ")")) {
            String assignments = declarations.stream()
                    .map(declaration -> "    this.%1$s = %1$s;\n".formatted(variable(declaration)))
                    .collect(Collectors.joining());
            String added = CONSTRUCTOR.formatted(released.getName(), signature, assignments);
            Files.writeString(file, source.substring(0, source.lastIndexOf('}')) + added);
        }
    }

    /** The declarations in Avro's own constructor, by field. Avro ends a name that Java reserves with a dollar sign. */
    private static Map<String, String> parameters(String type, String source) {
        Map<String, String> parameters = new LinkedHashMap<>();
        Matcher constructor = Pattern.compile("public " + type + "\\((.+)\\) \\{").matcher(source);
        if (constructor.find()) {
            for (String declaration : constructor.group(1).split(", (?=@)")) {
                parameters.put(variable(declaration).replace("$", ""), declaration);
            }
        }
        return parameters;
    }

    private static String variable(String declaration) {
        return declaration.substring(declaration.lastIndexOf(' ') + 1);
    }
}
