package org.ductile.stages.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.avro.Schema;
import org.ductile.contract.Constraints;
import org.ductile.contract.RequestHash;
import org.ductile.contract.units.FieldUnits;
import org.ductile.core.InvalidInputException;
import org.ductile.events.ModelStructure;
import org.ductile.events.MonitoredBuilding;
import org.ductile.events.RecordFile;
import org.ductile.events.Request;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InputUnitsTest {
    private static final String FRAME = "structure: {frame: {storeys: [{height: 4, column: HEB300}], %s}}";

    private static Request read(String text) {
        Request request = EventJson.read(text.getBytes(UTF_8), Request.class);
        Constraints.check(request);
        return request;
    }

    @Test
    void everyNumberThatPeopleWriteHasAMeasure() {
        List<String> without = new ArrayList<>();
        for (Schema input :
                List.of(Request.getClassSchema(), MonitoredBuilding.getClassSchema(), RecordFile.getClassSchema())) {
            findUnmeasured(input, input.getName(), false, false, without);
        }

        assertThat(without)
                .as("fields that need a unit in their comment, @fraction(true) or @measure(\"number\")")
                .isEmpty();
    }

    private static void findUnmeasured(Schema schema, String path, boolean own, boolean outer, List<String> found) {
        switch (schema.getType()) {
            case UNION -> schema.getTypes().forEach(type -> findUnmeasured(type, path, own, outer, found));
            case ARRAY -> findUnmeasured(schema.getElementType(), path, own, outer, found);
            case RECORD ->
                schema.getFields()
                        .forEach(field -> findUnmeasured(
                                field.schema(),
                                path + "." + field.name(),
                                FieldUnits.of(field).isPresent(),
                                own,
                                found));
            case DOUBLE, FLOAT -> {
                if (!own && !outer) {
                    found.add(path);
                }
            }
            case INT, LONG ->
                assertThat(own)
                        .as("%s is whole, so it can only be a count", path)
                        .isFalse();
            default -> {}
        }
    }

    @Test
    void aRequestWithUnitsIsTheSameRequest() {
        Request written = read("""
                direction: 90°
                records: {where: {distance: {max: 10 mi}, vs30: {min: 2500 ft/s}, pga: {min: 980.665 gal}}}
                spectra: {periods: 500 ms, damping: 2%}
                spectrum: {newmarkHall: {pga: 40%g, pgv: 48 in/s, percentile: 50%}}
                structure:
                  matrices:
                    heights: [13'-6", 12 ft]
                    masses: [1000 kip, 250000 kg]
                    stiffness: [[2 kN/mm, -1 kN/mm], [-1000, 1 MN/m]]
                """);
        Request plain = read("""
                direction: 90
                records: {where: {distance: {max: 16.09344}, vs30: {min: 762}, pga: {min: 1}}}
                spectra: {periods: [0.5], damping: 0.02}
                spectrum: {newmarkHall: {pga: 0.4, pgv: 1.2192, percentile: 50}}
                structure:
                  matrices: {heights: [4.1148, 3.6576], masses: [453.59237, 250], stiffness: [[2000, -1000], [-1000, 1000]]}
                """);

        assertThat(written).isEqualTo(plain);
        assertThat(RequestHash.of(written)).isEqualTo(RequestHash.of(plain));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            spectra: {periods: [1, 2 ft]}          | spectra.periods[1]: expected a time
            records: {where: {vs30: {min: 5 km}}}  | records.where.vs30.min: expected a velocity
            spectra: {periods: [2 min]}            | spectra.periods[0]: must be at most 100, but is 120 s
            spectra: {damping: 100%}               | spectra.damping: must be below 1
            spectra: {periods: [1e999 ms]}         | must be a finite number
            modes: {count: 3 m}                    | modes.count: expected a number
            spectra: {periods: [1,200 ms]}         | spectra.periods: on line 1, the comma before "200 ms"
            spectra: {periods: [2 s, 0,5 s]}       | the comma before "5 s"
            structure: {frame: {steel: {e: 29,000 ksi}}} | structure.frame.steel: has the stray digits "000 ksi"
            """)
    void aRefusalNamesItsField(String text, String message) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void commasBetweenQuantitiesNeedNoBlank() {
        assertThat(read("spectra: {periods: [1 s,200 ms, 3, 4 s]}").getSpectra().getPeriods())
                .containsExactly(1.0, 0.2, 3.0, 4.0);
    }

    @Test
    void anEmptyListOfMomentFramesIsNotAnAbsentOne() {
        Request none = read(FRAME.formatted("momentFrames: []"));
        Request absent = read(FRAME.formatted("momentFrames: null"));

        assertThat(none.getStructure().getFrame().getMomentFrames()).isEmpty();
        assertThat(absent.getStructure().getFrame().getMomentFrames()).isNull();
        assertThat(read(EventJson.write(none))).isEqualTo(none);
        assertThat(RequestHash.of(none)).isNotEqualTo(RequestHash.of(absent));
        assertThatThrownBy(() -> read(FRAME.formatted("momentFrames: [" + "A".repeat(82) + "]")))
                .hasMessageContaining("momentFrames[0]: is longer than 81");
    }

    @ParameterizedTest
    @CsvSource({"20000, 80000, true", "8000, 20000, false"})
    void aLargeModelWithNumbersForNamesIsRead(int nodes, int members, boolean json) {
        String text = (json ? "{\"structure\": " : "structure: ")
                + "{\"model\": {\"floors\": [{\"z\": \"12 ft\"}], \"nodes\": ["
                + items(nodes, "{\"name\": %d, \"x\": \"30 ft\", \"y\": \"20 ft\", \"z\": \"12 ft\"}")
                + "], \"members\": ["
                + items(
                        members,
                        "{\"name\": %d, \"from\": 1, \"to\": 2, \"section\": \"W14x90\", \"material\": \"A992\", \"deadLoad\": \"1.5 klf\"}")
                + (json ? "]}}}" : "]}}");

        ModelStructure model = read(text).getStructure().getModel();

        assertThat(model.getMembers()).hasSize(members);
        assertThat(model.getMembers().get(0).getFrom())
                .isEqualTo(model.getNodes().get(1).getName())
                .isEqualTo("1");
        assertThat(model.getNodes().get(nodes - 1).getX()).isEqualTo(9.144);
    }

    private static String items(int count, String form) {
        return IntStream.range(0, count).mapToObj(form::formatted).collect(Collectors.joining(",\n "));
    }
}
