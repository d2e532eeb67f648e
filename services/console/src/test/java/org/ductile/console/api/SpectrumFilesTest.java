package org.ductile.console.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.vertx.core.MultiMap;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ductile.console.http.Call;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SpectrumFilesTest {
    private static String send(Path folder, String text) throws IOException {
        Call.Part part = new Call.Part("site.csv", Files.writeString(folder.resolve("part"), text));
        Call call = new Call("", MultiMap.caseInsensitiveMultiMap(), new byte[0], List.of(part), null);
        return new String(SpectrumFiles.read(call).body(), UTF_8);
    }

    @Test
    void answersWithTheTableOrTheLineAtFault(@TempDir Path folder) throws IOException {
        assertThat(send(folder, "f (Hz);Sa (g)\n2;0,25\n4;0,5\n"))
                .isEqualTo("{\"periods\":[0.25,0.5],\"psa\":[0.5,0.25]}");
        assertThatThrownBy(() -> send(folder, "0.1 1\n0.2 x\n")).hasMessageContaining("site.csv: line 2");
    }
}
