package org.ductile.stages.json;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ductile.contract.Constraints;
import org.ductile.core.InvalidInputException;
import org.ductile.events.Request;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EventJsonTest {
    private static final String JSON = """
            {"id": "a", "spectra": {"periods": [0.5, 1e0]}, "evaluation": {"history": {"damping": "mass"}}, "modes": {}}""";
    private static final String YAML = """
            ID: a
            spectra:
              periods: [.5, 1]   # s
            evaluation: {history: {damping: Mass}}
            modes:
            """;

    private static Request read(String text) {
        Request request = EventJson.read(text.getBytes(UTF_8), Request.class);
        Constraints.check(request);
        return request;
    }

    @Test
    void jsonAndYamlGiveTheSameRequestWithItsDefaults() {
        assertThat(EventJson.read(YAML.getBytes(UTF_16), Request.class)).isEqualTo(read(JSON));
        assertThat(read(JSON).getSpectra().getDamping()).isEqualTo(0.05);
        assertThat(read(EventJson.write(read(JSON)))).isEqualTo(read(JSON));
    }

    @Test
    void aLoneValueIsAListOfOne() {
        assertThat(read("records:\n  files: a.AT2\nspectra:\n  periods: 0.5"))
                .isEqualTo(read("{records: {files: [a.AT2]}, spectra: {periods: [0.5]}}"));
    }

    @Test
    void aMarkdownFenceIsIgnored() {
        assertThat(read("```json\n" + JSON + "\n```\n")).isEqualTo(read(JSON));
        assertThat(read("\n```\n" + YAML + "```")).isEqualTo(read(JSON));
    }

    @Test
    void aYamlErrorNamesTheLineOfTheFault() {
        assertThatThrownBy(() -> read("```yaml\nspectra:\n  periods: [1]\n\n\tdamping: 0.05\n```"))
                .hasMessageContainingAll("line 5, column 1", "TAB");
    }

    @Test
    void defaultsCanBeLeftOut() {
        assertThat(EventJson.writeWithoutDefaults(read("{spectra: {damping: 0.05, hardening: 0}, direction: 0}")))
                .isEqualTo("{\"spectra\":{\"hardening\":0.0}}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {spectra: {dampng: 0.02}}                | spectra.dampng: unknown field; did you mean damping?
            {spectra: {damping: 5}}                  | write 0.05 for 5%
            {spectra: {damping: NaN}}                | spectra.damping: must be a finite number
            {spectra: {damping: 0.02, Damping: 0.1}} | spectra.damping: is given twice
            {spectra: {periods: [1, -2]}}            | spectra.periods[1]: must be at least 0, but is -2
            {spectra: {periods: [1, "0,5"]}}         | spectra.periods[1]: expected a number
            {spectra: {periods: {a: 1}}}             | spectra.periods: expected a list
            {spectra: {periods: "0.5, 1"}}           | spectra.periods: expected a number
            {records: {files: ""}}                   | records.files: expected a list
            {records: {inline: 1}}                   | records.inline: expected a list
            {id: &a x, records: {files: *a}}         | "*a" is a YAML alias
            {modes: {count: 1.5}}                    | modes.count: expected a whole number
            {spectrum: {}}                           | spectrum: needs exactly one of table, asce7
            {spectrum: {asce7: {sds: 1, tl: 8}}}     | spectrum.asce7.sd1: is missing
            {evaluation: {history: {damping: x}}}    | one of modal, mass, rayleigh
            {"id": "a"} {"id": "b"}                    | more text follows
            {"id": "a"                               | not valid JSON at line 1
            """)
    void badInputIsNamed(String text, String message) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aSectionWithoutFieldsRefusesAnyContent() {
        assertThatThrownBy(() -> read("design: {hierarchy: true}"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("design.hierarchy", "an empty object");
        assertThatThrownBy(() -> read("design: {hierarchy: {modes: 2}}"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("design.hierarchy.modes", "unknown field");
    }

    @Test
    void deepNestingIsRefused() {
        assertThatThrownBy(() -> read("[".repeat(100_000))).hasMessageContaining("nesting depth");
        assertThatThrownBy(() -> read("a: " + "[".repeat(100_000))).isInstanceOf(InvalidInputException.class);
    }

    @Property(seed = "1")
    void aDamagedRequestIsReadOrRefused(
            @ForAll boolean yaml, @ForAll @IntRange(max = 80) int position, @ForAll byte damage) {
        byte[] bytes = (yaml ? YAML : JSON).getBytes(UTF_8);
        bytes[position] = damage;
        try {
            Request request = EventJson.read(bytes, Request.class);
            assertThat(EventJson.read(EventJson.write(request).getBytes(UTF_8), Request.class))
                    .isEqualTo(request);
        } catch (InvalidInputException refused) {
            assertThat(refused.getMessage()).isNotBlank();
        }
    }
}
