package org.ductile.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.IndexedRecord;
import org.ductile.core.units.UnitSystem;
import org.ductile.events.CalibrationResult;
import org.ductile.events.CalibrationRound;
import org.ductile.events.DesignOptions;
import org.ductile.events.DesignResult;
import org.ductile.events.DesignedWall;
import org.ductile.events.EvaluationResult;
import org.ductile.events.Result;
import org.ductile.events.Structure;
import org.ductile.report.PlainText;
import org.ductile.report.Report;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Methods, studies and kinds of structure that the report was not written for. Subclasses stand in for a grown schema. */
class GrowthTest {
    private static final Schema OWN = new Schema.Parser().parse("""
            {"type": "record", "name": "Own", "fields": [
              {"name": "force", "doc": "The largest force, kN.", "type": "double"},
              {"name": "safe", "doc": "Whether it holds.", "type": "boolean"},
              {"name": "steel", "doc": "Its steel, t.", "type": ["null", "double"]},
              {"name": "slips", "doc": "Slips, m.", "type": {"type": "array", "items": "double"}},
              {"name": "turns", "doc": "Turns, rad.", "type": {"type": "array", "items": "double"}},
              {"name": "pads", "doc": "The pads.", "type": {"type": "array", "items": {"type": "record", "name": "Pad", "fields": [
                {"name": "name", "doc": "Its name.", "type": "string"},
                {"name": "load", "doc": "Its load, kN.", "type": ["null", "double"]}]}}}]}
            """);

    private final Analysis analysis = Analysis.of(Analysis.SHEAR);
    private final Result result = analysis.result();

    @Test
    void aMethodHasItsSchemasDescriptionAndTheCommonTable() {
        result.getDesign().setMethod("hierarchy");
        result.getDesign().setReasons(List.of("Its own reason."));

        assertThat(analysis.html())
                .contains("The method hierarchy. "
                        + DesignOptions.getClassSchema().getField("hierarchy").doc())
                .contains("Design forces (hierarchy, cqc)", "Its own reason.")
                .doesNotContain("Modal design for a selected ductility μ", "Part II");
    }

    @Test
    void aMethodsOwnResultBecomesTablesWithUnitsAndMeanings() {
        Schema schema = grown(DesignResult.getClassSchema());
        result.setDesign(copy(result.getDesign(), new DesignResult() {
            @Override
            public Schema getSchema() {
                return schema;
            }

            @Override
            public Object get(int field) {
                return isAdded(schema, field) ? own() : super.get(field);
            }
        }));

        assertThat(Report.csv(result, UnitSystem.SI))
                .containsKey("design-storeys.csv")
                .containsEntry("design.slidingPads.csv", "force (kN),safe\n1234.5678,yes\n")
                .containsEntry("design.slidingPads.slips.csv", "no.,slips (m),turns (rad)\n1,0.1,-0.01\n2,0.2,0.02\n")
                .containsEntry("design.slidingPads.pads.csv", "no.,name,load (kN)\n1,'=a,\n2,<b>,7.0\n");
        assertThat(String.join("", PlainText.tables(result, UnitSystem.SI)))
                .contains("1235  yes", "force: The largest force, kN.");
        assertThat(analysis.html()).contains("<h3>Pads that slide</h3>", "&lt;b&gt;");
    }

    @Test
    void aStudyHasAChapterAndAParagraph() {
        Schema schema = grown(EvaluationResult.getClassSchema());
        result.setEvaluation(copy(result.getEvaluation(), new EvaluationResult() {
            @Override
            public Schema getSchema() {
                return schema;
            }

            @Override
            public Object get(int field) {
                return isAdded(schema, field) ? own() : super.get(field);
            }
        }));

        assertThat(analysis.html())
                .containsSubsequence(
                        "<dt>Sliding pads</dt><dd>Pads that slide.</dd>", ". Sliding pads</h2>", "<td>1235</td>");
        assertThat(Report.csv(result, UnitSystem.SI)).containsKey("evaluation.slidingPads.pads.csv");
    }

    @Test
    void aKindOfStructureIsShownAsNoOther() {
        Schema schema = grown(Structure.getClassSchema());
        Structure structure = new Structure() {
            @Override
            public Schema getSchema() {
                return schema;
            }

            @Override
            public Object get(int field) {
                return isAdded(schema, field) ? own() : super.get(field);
            }
        };
        analysis.request().setStructure(structure);
        List<Double> ductilities = List.of(2.0, 2.0, 2.0);
        CalibrationRound round = new CalibrationRound(List.of(1.0), ductilities, null, null, null, null, List.of());
        result.getEvaluation()
                .setCalibrated(new CalibrationResult(
                        2.0, true, structure, ductilities, 1, 1, null, null, null, List.of(round)));

        assertThat(analysis.html())
                .contains("<dt>Sliding pads</dt>", "1234.5678 kN", "The pads (slidingPads.pads)", "against Part")
                .doesNotContain("Storeys of a shear building", "slidingPads.steel");
        assertThat(Report.csv(result, UnitSystem.SI).get("calibration.csv")).startsWith("part,");
    }

    @Test
    void wallsFromAnotherMethodAreListed() {
        DesignedWall wall = new DesignedWall();
        wall.setStrength(250);
        result.getDesign().setWalls(List.of(wall));

        assertThat(Report.csv(result, UnitSystem.SI)).doesNotContainKey("design-limit-states.csv");
        assertThat(Report.csv(result, UnitSystem.SI).get("design.walls.csv")).contains("strength (kN)", "250.0");
    }

    private static Schema grown(Schema schema) {
        List<Schema.Field> fields = new ArrayList<>();
        schema.getFields().forEach(field -> fields.add(new Schema.Field(field, field.schema())));
        fields.add(new Schema.Field("slidingPads", OWN, "Pads that slide."));
        return Schema.createRecord(schema.getName(), schema.getDoc(), schema.getNamespace(), false, fields);
    }

    private static boolean isAdded(Schema schema, int field) {
        return field == schema.getFields().size() - 1;
    }

    private static <T extends IndexedRecord> T copy(T from, T to) {
        from.getSchema().getFields().forEach(field -> to.put(field.pos(), from.get(field.pos())));
        return to;
    }

    private static IndexedRecord own() {
        Schema pad = OWN.getField("pads").schema().getElementType();
        List<IndexedRecord> pads = List.of(filled(pad, "=a", null), filled(pad, "<b>", 7.0));
        return filled(OWN, 1234.5678, true, null, List.of(0.1, 0.2), List.of(-0.01, 0.02), pads);
    }

    private static IndexedRecord filled(Schema schema, @Nullable Object... values) {
        IndexedRecord record = new GenericData.Record(schema);
        IntStream.range(0, values.length).forEach(i -> record.put(i, values[i]));
        return record;
    }
}
