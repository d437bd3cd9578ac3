package org.perceptlab.data;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.perceptlab.lab.InputException;

class PngTextTest {
    @TempDir
    Path folder;

    @Test
    void readsEachKindOfTextChunk() throws IOException {
        assertThat(PngText.read(png("tEXt", "key\0", "café".getBytes(ISO_8859_1)), "key"))
                .contains("café");
        assertThat(PngText.read(png("zTXt", "key\0\0", packed("café".getBytes(ISO_8859_1))), "key"))
                .contains("café");
        assertThat(PngText.read(png("iTXt", "key\0\0\0el\0kleidi\0", "ωμέγα".getBytes(UTF_8)), "key"))
                .contains("ωμέγα");
        assertThat(PngText.read(png("iTXt", "key\0\1\0\0\0", packed("ωμέγα".getBytes(UTF_8))), "key"))
                .contains("ωμέγα");
    }

    @Test
    void otherKeywordsAreNotTheOneAskedFor() throws IOException {
        assertThat(PngText.read(png("tEXt", "keys\0", new byte[] {'a'}), "key")).isEmpty();
        assertThat(PngText.read(png("tEXt", "k\0", new byte[0]), "key")).isEmpty();
    }

    @Test
    void refusesTextThatUnpacksBeyondTheLimit() throws IOException {
        Path bomb = png("zTXt", "key\0\0", packed(new byte[(64 << 20) + 1]));
        assertThatThrownBy(() -> PngText.read(bomb, "key"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("64 MB");
    }

    @Test
    void aFileCutOrChangedAnywhereGivesASentenceOrNoText() throws IOException {
        Path file = png("iTXt", "key\0\1\0\0\0", packed("some settings".getBytes(UTF_8)));
        byte[] whole = Files.readAllBytes(file);
        int endChunk = 12;
        for (int at = 0; at < whole.length - endChunk; at++) {
            Files.write(file, Arrays.copyOf(whole, at));
            assertThatThrownBy(() -> PngText.read(file, "key")).isInstanceOf(InputException.class);
            byte[] changed = whole.clone();
            changed[at] ^= 0x41;
            Files.write(file, changed);
            try {
                assertThat(PngText.read(file, "key")).isEmpty();
            } catch (InputException e) {
                assertThat(e).hasMessageContaining(file.toString());
            }
        }
    }

    @Test
    void namesAMissingFileAndTextThatIsNotPacked() throws IOException {
        assertThatThrownBy(() -> PngText.read(folder.resolve("none.png"), "key"))
                .hasMessageContaining("no such file");
        Path file = png("zTXt", "key\0\0", "not packed".getBytes(UTF_8));
        assertThatThrownBy(() -> PngText.read(file, "key")).hasMessageContaining("cannot be unpacked");
    }

    private Path png(String type, String heading, byte[] body) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        out.writeLong(0x89504E470D0A1A0AL);
        for (String chunk : new String[] {type + heading + new String(body, ISO_8859_1), "IEND"}) {
            CRC32 sum = new CRC32();
            sum.update(chunk.getBytes(ISO_8859_1));
            out.writeInt(chunk.length() - 4);
            out.writeBytes(chunk);
            out.writeInt((int) sum.getValue());
        }
        return Files.write(folder.resolve("figure.png"), bytes.toByteArray());
    }

    private static byte[] packed(byte[] plain) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DeflaterOutputStream out = new DeflaterOutputStream(bytes)) {
            out.write(plain);
        }
        return bytes.toByteArray();
    }
}
