package org.ductile.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ductile.core.InvalidInputException;
import org.ductile.formats.registry.RecordFormats;
import org.junit.jupiter.api.Test;

class WorkbookTest {
    private static final String MOTION = "Time (s)|Acc (g) / 0|0.1 / 0.02|-0.2 / 0.04|0.05";
    private static final String RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

    /** Each sheet is a name and then its rows, parted by " / " and "|". A name that starts with a dot is hidden. */
    static byte[] workbook(String... sheets) throws IOException {
        Map<String, String> parts = new LinkedHashMap<>();
        StringBuilder list = new StringBuilder();
        StringBuilder links = new StringBuilder();
        for (int i = 0; i < sheets.length; i += 2) {
            list.append("<sheet name='%s' sheetId='%d' r:id='r%d' state='%s'/>"
                    .formatted(sheets[i], i + 1, i, sheets[i].startsWith(".") ? "hidden" : "visible"));
            links.append("<Relationship Id='r%d' Type='%s/worksheet' Target='worksheets/s%d.xml'/>"
                    .formatted(i, RELATIONS, i));
            parts.put("xl/worksheets/s" + i + ".xml", sheet(sheets[i + 1]));
        }
        parts.put(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/workbook.xml' ContentType='" + TYPE + "sheet.main+xml'/></Types>");
        parts.put("xl/workbook.xml", "<workbook xmlns:r='" + RELATIONS + "'><sheets>" + list + "</sheets></workbook>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
        Map<String, byte[]> files = new LinkedHashMap<>();
        parts.forEach((name, xml) -> files.put(name, xml.getBytes(UTF_8)));
        return zip(files);
    }

    private static String sheet(String text) {
        StringBuilder xml = new StringBuilder("<worksheet><sheetData>");
        String[] rows = text.split(" / ", -1);
        for (int row = 1; row <= rows.length; row++) {
            if (rows[row - 1].isEmpty()) {
                continue;
            }
            xml.append("<row r='").append(row).append("'>");
            char column = 'A';
            for (String cell : rows[row - 1].split("\\|", -1)) {
                String content = cell.matches("[-\\d.]+")
                        ? "><v>" + cell + "</v>"
                        : cell.startsWith("=")
                                ? "><f>1+1</f>" + (cell.length() > 1 ? "<v>" + cell.substring(1) + "</v>" : "")
                                : cell.startsWith("#")
                                        ? " t='e'><v>" + cell + "</v>"
                                        : " t='inlineStr'><is><t>" + cell + "</t></is>";
                xml.append(cell.isEmpty() ? "" : "<c r='" + column + row + "'" + content + "</c>");
                column++;
            }
            xml.append("</row>");
        }
        return xml + "</sheetData></worksheet>";
    }

    private static byte[] zip(Map<String, byte[]> files) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue());
            }
        }
        return bytes.toByteArray();
    }

    @Test
    void rowsAndCellsKeepTheirPlaces() throws IOException {
        assertThat(Workbook.read(workbook("A", "x /  / |1.5|=2", ".B", "1", "C", "")))
                .containsExactly(new Workbook.Sheet("A", List.of(List.of("x"), List.of(), List.of("", "1.5", "2"))));
    }

    @Test
    void aWorkbookIsOneFileEvenInAnArchive() throws IOException {
        byte[] archive = zip(Map.of("a.xlsx", workbook("Sheet 1", "Title /  / |" + MOTION.replace(" / ", " / |"))));

        assertThat(Sources.of("all.zip", archive, new Companions(null, problem -> {}), problem -> {}))
                .singleElement()
                .satisfies(source -> {
                    Channel channel = RecordFormats.read(source.bytes()).get(0);
                    assertThat(channel.motion().samples()).containsExactly(0.1, -0.2, 0.05);
                    assertThat(channel.motion().dt()).isEqualTo(0.02);
                    assertThat(channel.header().axis).isEqualTo(Header.Axis.UNKNOWN);
                });
    }

    @Test
    void sheetsNamedForDirectionsAreOneRecording() throws IOException {
        List<Channel> channels = RecordFormats.read(
                workbook("Notes", "By hand", "NS", MOTION, "UD", MOTION, "Spectrum", "Period|Sa / 0.1|1 / 0.2|2"));

        assertThat(channels)
                .extracting(channel -> channel.header().axis)
                .containsExactly(Header.Axis.HORIZONTAL, Header.Axis.VERTICAL);
        assertThat(channels.get(0).header().recording)
                .isNotNull()
                .isEqualTo(channels.get(1).header().recording);
        assertThat(channels.get(0).warnings()).singleElement().asString().contains("\"Spectrum\" was left out");
        assertThat(RecordFormats.read(workbook("Kobe", MOTION, "Bolu", MOTION)))
                .allMatch(channel -> channel.header().recording == null);
    }

    @Test
    void refusalsNameThePlaceOrTheWayOut() {
        assertThatThrownBy(() -> RecordFormats.read(workbook("A", MOTION.replace("-0.2", "#DIV/0!"))))
                .hasMessageContaining("sheet \"A\": line 3, column 2");
        assertThatThrownBy(() -> RecordFormats.read(workbook("A", MOTION.replace("-0.2", "="))))
                .hasMessageContaining("UNCALCULATED");
        assertThatThrownBy(() -> RecordFormats.read(HexFormat.of().parseHex("d0cf11e0a1b11ae1")))
                .hasMessageContaining(".xls", "save it as .xlsx");
        assertThatThrownBy(() -> Workbook.read(zip(Map.of("xl/workbook.xml", new byte[65 << 20]))))
                .hasMessageContaining("64 MiB");
    }

    @Property(seed = "1", tries = 200)
    void aDamagedWorkbookIsReadOrRefused(@ForAll @IntRange(max = 9999) int position, @ForAll byte damage)
            throws IOException {
        byte[] bytes = workbook("A", MOTION);
        bytes[position % bytes.length] = damage;
        try {
            assertThat(RecordFormats.read(bytes).get(0).motion().samples()).containsExactly(0.1, -0.2, 0.05);
        } catch (InvalidInputException refused) {
            assertThat(refused.getMessage()).isNotBlank();
        }
    }
}
