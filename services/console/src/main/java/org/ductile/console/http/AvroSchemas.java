package org.ductile.console.http;

import io.quarkus.smallrye.openapi.OpenApiFilter;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.apache.avro.Schema.Field;
import org.apache.avro.specific.SpecificData;
import org.ductile.events.MonitoredBuilding;
import org.ductile.events.Problem;
import org.ductile.events.Request;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.media.Schema.SchemaType;

/** Adds each event that the document refers to as a component, with the docs and ranges of its Avro schema. */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public final class AvroSchemas implements OASFilter {
    private static final Map<String, String> RANGES =
            Map.of("min", "minimum", "max", "maximum", "above", "exclusiveMinimum", "below", "exclusiveMaximum");

    private final Set<String> inputs = new HashSet<>();
    private final Set<String> referred = new TreeSet<>();
    private final Map<String, Schema> components = new TreeMap<>();

    @Override
    public Schema filterSchema(Schema schema) {
        if (schema.getRef() != null) {
            referred.add(schema.getRef().replaceFirst(".*/", ""));
        }
        return schema;
    }

    @Override
    public void filterOpenAPI(OpenAPI document) {
        components.putAll(document.getComponents().getSchemas());
        referred.removeAll(components.keySet());
        List.of(Request.getClassSchema(), MonitoredBuilding.getClassSchema()).forEach(this::collectInputs);
        referred.forEach(name -> shape(event(name)));
        document.getComponents().setSchemas(components);
    }

    /** The records that people write. */
    private void collectInputs(org.apache.avro.Schema avro) {
        if (avro.isUnion()) {
            avro.getTypes().forEach(this::collectInputs);
        } else if (avro.getType() == org.apache.avro.Schema.Type.ARRAY) {
            collectInputs(avro.getElementType());
        } else if (avro.getType() == org.apache.avro.Schema.Type.RECORD && inputs.add(avro.getName())) {
            avro.getFields().forEach(field -> collectInputs(field.schema()));
        }
    }

    private static org.apache.avro.Schema event(String name) {
        try {
            return SpecificData.get().getSchema(Class.forName(Problem.class.getPackageName() + "." + name));
        } catch (ClassNotFoundException e) {
            throw new IllegalArgumentException("Neither openapi.yaml nor an Avro schema defines " + name, e);
        }
    }

    /** An optional field is left out when it is null, so a union is its other branch. */
    private Schema shape(org.apache.avro.Schema avro) {
        Schema shape = OASFactory.createSchema();
        return switch (avro.getType()) {
            case RECORD, ENUM -> shape.ref(component(avro));
            case UNION ->
                shape(avro.getTypes().stream()
                        .filter(type -> !type.isNullable())
                        .findFirst()
                        .orElseThrow());
            case ARRAY -> shape.addType(SchemaType.ARRAY).items(shape(avro.getElementType()));
            case MAP -> shape.addType(SchemaType.OBJECT).additionalPropertiesSchema(shape(avro.getValueType()));
            case BYTES, FIXED -> shape.addType(SchemaType.STRING).contentEncoding("base64");
            case INT, LONG -> shape.addType(SchemaType.INTEGER);
            case FLOAT, DOUBLE -> shape.addType(SchemaType.NUMBER);
            case STRING, BOOLEAN, NULL ->
                shape.addType(SchemaType.valueOf(avro.getType().name()));
        };
    }

    private String component(org.apache.avro.Schema avro) {
        Schema shape = OASFactory.createSchema().description(Objects.requireNonNullElse(avro.getDoc(), avro.getName()));
        if (components.putIfAbsent(avro.getName(), shape) != null) {
            return avro.getName();
        } else if (avro.getType() == org.apache.avro.Schema.Type.ENUM) {
            shape.addType(SchemaType.STRING).setEnumeration(List.copyOf(avro.getEnumSymbols()));
            return avro.getName();
        }
        shape.addType(SchemaType.OBJECT);
        for (Field field : avro.getFields()) {
            shape.addProperty(field.name(), property(field, inputs.contains(avro.getName())));
            if (!field.hasDefaultValue()) {
                shape.addRequired(field.name());
            }
        }
        if (avro.getObjectProp("oneOf") instanceof List<?> names) {
            names.forEach(name -> shape.addOneOf(OASFactory.createSchema().addRequired(name.toString())));
        }
        return avro.getName();
    }

    /** A number in an input may also be text with its unit. The range then holds for what it converts to. */
    private Schema property(Field field, boolean input) {
        Schema shape = shape(field.schema()).description(Objects.requireNonNullElse(field.doc(), ""));
        Object standard = field.defaultVal();
        if (standard instanceof Number || standard instanceof Boolean || standard instanceof String) {
            shape.setDefaultValue(standard);
        }
        Schema item = shape;
        for (; item.getItems() != null; item = item.getItems()) {
            item.setMinItems((Integer) field.getObjectProp("minItems"));
            item.setMaxItems((Integer) field.getObjectProp("maxItems"));
        }
        for (Map.Entry<String, String> range : RANGES.entrySet()) {
            if (field.getObjectProp(range.getKey()) instanceof Number limit) {
                item.set(range.getValue(), new BigDecimal(limit.toString()));
            }
        }
        if (input && List.of(SchemaType.NUMBER).equals(item.getType())) {
            item.addType(SchemaType.STRING);
        }
        item.setMaxLength((Integer) field.getObjectProp("maxLength"));
        return shape;
    }
}
