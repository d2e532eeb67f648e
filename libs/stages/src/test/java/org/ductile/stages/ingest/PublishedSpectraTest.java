package org.ductile.stages.ingest;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ductile.verification.Verification.assertAnswer;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ductile.core.Units;
import org.ductile.formats.Channel;
import org.ductile.formats.registry.RecordFormats;
import org.ductile.motion.Accelerogram;
import org.ductile.spectra.ElasticResponse;
import org.ductile.verification.Subject;
import org.ductile.verification.Verifies;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The agencies' own 5% spectra of the records that are read here. They take peaks at the samples only, which can miss
 * 1 - cos(pi dt / T) of a peak; that is allowed for, with 1% for their three digits and their integration.
 */
class PublishedSpectraTest {
    private static final Path FOLDER = Path.of(System.getProperty("ductile.records", ""), "published-spectra");
    private static final int LINES_AN_ARRAY = 13;

    @BeforeEach
    void needsTheRecords() {
        assumeTrue(Files.isDirectory(FOLDER), "the agencies' records are not in " + FOLDER);
    }

    private static double percent(Accelerogram motion, double period) {
        return 1 + 100 * (1 - Math.cos(Math.PI * motion.dt() / period));
    }

    private static double cell(List<String> lines, int firstLine, int index) {
        String text = lines.get(firstLine + index / 8).substring(index % 8 * 10, index % 8 * 10 + 10);
        return Double.parseDouble(text.replace("E ", "E+"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"CE89146", "CIWLT", "INGLEWOO", "SYLMOVFF"})
    @Verifies(
            subject = Subject.SPECTRA,
            problem = "Four CSMIP recordings: Sd at 5% damping, in",
            source = "CSMIP's Volume 3 files")
    void meetsCsmipVolume3(String name) throws IOException {
        List<Channel> channels = RecordFormats.read(Files.readAllBytes(FOLDER.resolve("csmip/" + name + ".V2")));
        List<String> lines = Files.readAllLines(FOLDER.resolve("csmip/" + name + ".V3"), ISO_8859_1);
        int channel = 0;
        int periods = 0;
        for (int at = 0; at < lines.size(); at++) {
            if (lines.get(at).matches("(?i)fourier amplitude spectra in.*")) {
                periods = at - LINES_AN_ARRAY;
            } else if (lines.get(at).matches("(?i)damping = +0?\\.05\\. data.*")) {
                Accelerogram motion = channels.get(channel++).motion();
                int compared = 0;
                for (int i = 0; cell(lines, at + 1, i) > 0; i++) {
                    double period = cell(lines, periods, i);
                    if (period >= 5 * motion.dt()) {
                        ElasticResponse response = new ElasticResponse(motion, period, 0.05);
                        assertAnswer(response.sd() / 0.0254)
                                .as("Sd of channel %d at %s s".formatted(channel, period))
                                .isCloseTo(cell(lines, at + 1, i), withinPercentage(percent(motion, period)));
                        // Sa holds the damper's force, whose velocity has the ground's own quick peaks between samples.
                        double sa = cell(lines, at + 1 + 2 * LINES_AN_ARRAY, i);
                        double between = 2 * 0.05 * (2 * Math.PI / period) * motion.pga() * motion.dt() / 8;
                        assertThat(response.sa())
                                .as("Sa of channel %d at %s s", channel, period)
                                .isCloseTo(sa, withinPercentage(percent(motion, period) + 100 * between / sa));
                        compared++;
                    }
                }
                assertThat(compared).isGreaterThan(30);
            }
        }
        assertThat(channel).isEqualTo(3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"16839_H1", "16839_H2", "16858_H1", "16858_H2"})
    @Verifies(
            subject = Subject.SPECTRA,
            problem = "Four records of L'Aquila, 2009: psa at 5% damping, m/s²",
            source = "ITACA's .rs files")
    void meetsTheSpectraOfLAquila(String name) throws IOException {
        Accelerogram motion = RecordFormats.read(Files.readAllBytes(FOLDER.resolve("laquila/" + name + ".cor.acc")))
                .get(0)
                .motion();
        int compared = 0;
        for (String line : Files.readAllLines(FOLDER.resolve("laquila/" + name + ".rs"), ISO_8859_1)) {
            String[] cells = line.strip().split("\\s+", -1);
            double period = cells[0].matches("[\\d.]+") ? Double.parseDouble(cells[0]) : 0;
            if (period >= 10 * motion.dt()) {
                assertAnswer(new ElasticResponse(motion, period, 0.05).psa() * Units.G)
                        .as("psa at %s s".formatted(period))
                        .isCloseTo(Double.parseDouble(cells[2]), withinPercentage(percent(motion, period)));
                compared++;
            }
        }
        assertThat(compared).isGreaterThan(60);
    }
}
