package org.ductile.methods;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.apache.avro.Schema;
import org.apache.avro.specific.SpecificData;
import org.apache.avro.specific.SpecificRecord;
import org.ductile.events.DesignOptions;
import org.ductile.events.EvaluationOptions;
import org.ductile.events.Request;
import org.ductile.methods.design.DesignMethods;
import org.ductile.methods.studies.Studies;
import org.junit.jupiter.api.Test;

/** Every alternative in the schemas is in its list, and no two share an implementation. */
class RegistrationTest {
    @Test
    void everyDesignMethodIsListed() {
        List<Class<?>> methods = new ArrayList<>();
        for (DesignOptions design : eachOf(DesignOptions::new)) {
            Request request = Request.newBuilder().build();
            request.setDesign(design);
            methods.add(DesignMethods.of(request).orElseThrow().getClass());
        }
        assertThat(methods).isNotEmpty().doesNotHaveDuplicates();
    }

    @Test
    void everyStudyIsListed() {
        List<Class<?>> studies = new ArrayList<>();
        for (EvaluationOptions evaluation : eachOf(EvaluationOptions::new)) {
            Request request = Request.newBuilder().build();
            request.setEvaluation(evaluation);
            assertThat(Studies.of(request)).singleElement().satisfies(study -> studies.add(study.getClass()));
        }
        assertThat(studies).isNotEmpty().doesNotHaveDuplicates();
    }

    /** One record for each alternative, or else for each field, with blank options in that field alone. */
    private static <T extends SpecificRecord> List<T> eachOf(Supplier<T> blank) {
        Schema schema = blank.get().getSchema();
        List<T> records = new ArrayList<>();
        for (Schema.Field field : schema.getFields()) {
            if (!(schema.getObjectProp("oneOf") instanceof List<?> names) || names.contains(field.name())) {
                T record = blank.get();
                record.put(
                        field.pos(),
                        SpecificData.get()
                                .newRecord(null, field.schema().getTypes().get(1)));
                records.add(record);
            }
        }
        return records;
    }
}
