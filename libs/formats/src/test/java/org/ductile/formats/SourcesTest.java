package org.ductile.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.ductile.formats.registry.RecordFormats;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SourcesTest {
    private static final byte[] BARE = bytes("0.1\n-0.2\n0.05\n");

    private final List<String> problems = new ArrayList<>();
    private final Companions beside = new Companions(null, problems::add);

    private static byte[] bytes(String text) {
        return text.getBytes(UTF_8);
    }

    private static byte[] zip(Map<String, byte[]> members) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> member : members.entrySet()) {
                zip.putNextEntry(new ZipEntry(member.getKey()));
                zip.write(member.getValue());
            }
        }
        return bytes.toByteArray();
    }

    private static byte[] gzip(byte[] content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(content);
        }
        return bytes.toByteArray();
    }

    private List<Channel> read(String name, byte[] content) {
        return Sources.of(name, content, beside, problems::add).stream()
                .flatMap(source -> RecordFormats.read(source, ReadOptions.DEFAULT, problems::add).stream())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "file,station,dt_s,units,magnitude,vs30_m_s,pulse,tags\na.txt,Düzce,0.02,g,7.1,1293.5,1,\"near, dam\"",
                "My records\n\nFile Name;Station;Time step (s);Unit;Mw;Vs30 (m/s);Pulse;Tags\nA.TXT;Düzce;0,02;G;7,1;1.293,5;yes;near|dam",
                "tags\tpulse\tVS30\tmag\tunits\tdt\tstation\tnotes\tfile\nnear;dam\tTRUE\t1293.5\t7.1\t(g)\t2e-2\tDüzce\t\tC:\\data\\a"
            })
    void metadataIsReadHoweverItIsSaved(String table) {
        for (String charset : List.of("UTF-8", "UTF-16", "windows-1252")) {
            beside.add("metadata.csv", () -> table.getBytes(Charset.forName(charset)));

            Channel channel = read("a.txt", BARE).get(0);

            assertThat(channel.motion().dt()).isEqualTo(0.02);
            assertThat(channel.header())
                    .extracting("station", "magnitude", "vs30", "pulse", "tags")
                    .containsExactly("Düzce", 7.1, 1293.5, true, List.of("near", "dam"));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a.txt,0.02,g,big            | line 3, column "magnitude": "big"
            a.txt,0.02,g,65             | not from -3 to 10
            a.txt,0.02,cm/s,6           | line 3, column "units"
            a.txt,0,02,g,6              | more cells than there are headings
            a.txt,0.02,g,6;a.txt,0.01,g | line 4: describes the same file
            """)
    void aBadRowRefusesOnlyItsFile(String rows, String message) {
        beside.add("metadata.csv", () -> bytes("file,dt,units,magnitude\nb.txt,0.02,g,6\n" + rows.replace(';', '\n')));

        assertThatThrownBy(() -> read("a.txt", BARE)).hasMessageContaining(message);
        assertThat(read("b.txt", BARE)).hasSize(1);
    }

    @Test
    void accentsStoredApartGiveTheSameName() {
        beside.add("metadata.csv", () -> bytes("file,dt,units,event\na.txt,0.02,g,Du\u0308zce"));

        assertThat(read("a.txt", BARE).get(0).header().event).isEqualTo("Düzce");
    }

    @Test
    void aColumnInOtherUnitsIsReported() {
        beside.add("metadata.csv", () -> bytes("file,Vs30 (ft/s)\na.txt,1200"));

        assertThat(problems).singleElement().asString().contains("line 1", "must be in m/s");
    }

    @Test
    void peersSearchResultsDescribeEachComponent() {
        beside.add("_SearchResults.csv", () -> bytes("""
                Magnitude Min:, 6.0
                Record Sequence Number, Tp-Pulse Period (sec), Earthquake Name, Rjb (km), Horizontal-1 Acc. Filename, Horizontal-2 Acc. Filename
                20, -, "Made, up", 26.7, one.AT2, two.AT2

                 -- Spectra --
                0.01, 1, 2, 3, 4, 5, 6, 7
                """));

        assertThat(read("two.AT2", bytes("dt=0.01, units=g\n0.1\n0.2")).get(0).header())
                .extracting("recording", "pulse", "event", "rjb")
                .containsExactly("RSN20", false, "Made, up", 26.7);
    }

    @Test
    void aFileGetsOnlyItsOwnRowAndStation() {
        beside.add("metadata.csv", () -> bytes("file,mag\na.mseed,5\nb.mseed,6"));
        beside.add("one.xml", () -> bytes("<Station code=\"ONE\">"));
        beside.add("two.xml", () -> bytes("<Station code=\"TWO\">"));

        Source source = beside.attach("b.mseed", Arrays.copyOf(bytes("000001D TWO  "), 512));

        assertThat(source.companions().values().stream().map(content -> new String(content, UTF_8)))
                .containsExactly("file,mag\nb.mseed,6", "<Station code=\"TWO\">");
    }

    @Test
    void eachFolderOfAnArchiveHasItsOwnTable() throws IOException {
        byte[] inner = zip(Map.of("a.txt.gz", gzip(BARE), "metadata.csv", bytes("file,dt,units\na.txt,0.02,g")));
        byte[] archive = zip(Map.of(
                "1/a.txt",
                BARE,
                "1/metadata.csv",
                bytes("file,dt,units\na.txt,0.01,g"),
                "2.zip",
                inner,
                "3.gz",
                Arrays.copyOf(gzip(BARE), 15),
                "__MACOSX/._a.txt",
                BARE,
                "README.txt",
                bytes("Hello")));

        assertThat(read("all.zip", archive))
                .extracting(channel -> channel.motion().dt())
                .containsExactly(0.01, 0.02);
        assertThat(problems).containsExactly("all.zip/3.gz: the gzip file is damaged or cut short");
    }

    @Test
    void archivesPastTheLimitsAreRefused() throws IOException {
        Map<String, byte[]> many = new HashMap<>();
        for (int i = 0; i <= 5000; i++) {
            many.put(i + ".txt", BARE);
        }
        byte[] one = zip(Map.of("a.txt", BARE));
        byte[] deep = zip(Map.of("1", zip(Map.of("2", zip(Map.of("3", one))))));
        ByteArrayOutputStream bomb = new ByteArrayOutputStream();
        byte[] mebibyte = gzip(new byte[1 << 20]);
        for (int i = 0; i < 1000; i++) {
            bomb.write(mebibyte);
        }

        assertThatThrownBy(() -> read("a.zip", zip(many))).hasMessageContaining("5000 files");
        assertThatThrownBy(() -> read("a.zip", deep)).hasMessageContaining("nested");
        assertThatThrownBy(() -> read("a.gz", bomb.toByteArray())).hasMessageContaining("128 MiB");
        assertThatThrownBy(() -> read("a.zip", Arrays.copyOf(one, 50))).hasMessageContaining("cut short");
    }
}
