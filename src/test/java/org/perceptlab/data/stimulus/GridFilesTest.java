package org.perceptlab.data.stimulus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.zip.CRC32;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.perceptlab.data.Json;
import org.perceptlab.lab.About;
import org.perceptlab.lab.InputException;

class GridFilesTest {
    private static final int WHITE = 0xFFFFFFFF;
    private static final int BLACK = 0xFF000000;
    private static final int RED = 0xFFCC0000;
    private static final int GREEN = 0xFF009933;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void textIsReadHoweverAnEditorSavedIt(String encoding) throws IOException {
        for (String text : List.of("R.g\n.Gr", "\uFEFFR.g\r\n.Gr\r\n", "\n  R.g \r  .Gr\t\r\r")) {
            assertThat(read(text.getBytes(Charset.forName(encoding))).lines()).containsExactly("R.g", ".Gr");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "RR/R, Line 2 has 1 pixels",
        "RR//RR, Line 2 has 0 pixels",
        "/RR/Rx, Line 3 has 'x' as pixel 2",
        "R R, a space",
        "RR/ R, a space",
        "R./.#, Row 2 mixes",
        "/, empty"
    })
    void faultyTextIsRefusedWithItsPlace(String text, String message) {
        assertThatThrownBy(() -> read(text.replace('/', '\n').getBytes(StandardCharsets.UTF_8)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("stimulus.dat", message);
    }

    @Test
    void theLargestGridIsReadAndNoLarger() {
        assertThat(PixelGrid.parse(("o".repeat(128) + "\n").repeat(128)).rows()).isEqualTo(128);
        assertThatThrownBy(() -> PixelGrid.parse("o".repeat(129))).hasMessageContaining("1 to 128");
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "gif", "bmp"})
    void coloursBecomeRedAndGreenAndRunsGiveOrientations(String format) throws IOException {
        byte[] file = picture(
                format,
                BufferedImage.TYPE_INT_RGB,
                5,
                5,
                (x, y) -> x == 0 ? RED : y == 1 ? GREEN : x == 4 ? BLACK : WHITE);
        assertThat(read(file).lines()).containsExactly("R....", "Rgggg", "R....", "R....", "R....");
    }

    @ParameterizedTest
    @ValueSource(ints = {BufferedImage.TYPE_BYTE_GRAY, BufferedImage.TYPE_USHORT_GRAY})
    void greysAreSplitMidwayAsStored(int type) throws IOException {
        BufferedImage image = new BufferedImage(4, 1, type);
        int unit = type == BufferedImage.TYPE_BYTE_GRAY ? 1 : 257;
        image.getRaster().setPixels(0, 0, 4, 1, new int[] {0, 110 * unit, 140 * unit, 255 * unit});
        assertThat(read(encoded(image, "png")).lines()).containsExactly("##oo");
    }

    @Test
    void aGifThatTheDecoderWouldJumbleIsRefused() {
        assertThatThrownBy(
                        () -> read(picture("gif", BufferedImage.TYPE_INT_RGB, 5, 3, (x, y) -> y == 1 ? GREEN : WHITE)))
                .hasMessageContaining("interlaced GIF");
    }

    @Test
    void aShapeOnAClearGroundStaysVisible() throws IOException {
        for (Map.Entry<Integer, String> ink :
                Map.of(BLACK, "#o", WHITE, "o#", RED, "r.").entrySet()) {
            byte[] file =
                    picture("png", BufferedImage.TYPE_INT_ARGB, 2, 1, (x, y) -> x == 0 ? ink.getKey() : 0x0000FF00);
            assertThat(read(file).lines()).containsExactly(ink.getValue());
        }
    }

    @Test
    void aLargePhotographIsReducedAndTurnedAsItsCameraSays() throws IOException {
        byte[] jpeg = picture("jpeg", BufferedImage.TYPE_INT_RGB, 1280, 640, (x, y) -> y < 160 ? RED : WHITE);
        PixelGrid flat = read(jpeg);
        assertThat(flat.lines()).hasSize(32);
        assertThat(flat.lines().subList(0, 8)).containsOnly("r".repeat(64));
        assertThat(flat.lines().subList(8, 32)).containsOnly(".".repeat(64));
        assertThat(flat.origin()).contains("1280 × 640");

        byte[] quarterTurnClockwise = HexFormat.of()
                .parseHex(
                        "ffe10022457869660000" + "4d4d002a00000008" + "0001" + "011200030000000100060000" + "00000000");
        int afterJfif = 20;
        ByteBuffer turned = ByteBuffer.allocate(jpeg.length + quarterTurnClockwise.length)
                .put(jpeg, 0, afterJfif)
                .put(quarterTurnClockwise)
                .put(jpeg, afterJfif, jpeg.length - afterJfif);
        assertThat(read(turned.array()).lines()).hasSize(64).containsOnly(".".repeat(24) + "R".repeat(8));
    }

    @Test
    void aHugePictureIsRefusedFromItsHeader() throws IOException {
        ByteBuffer png = ByteBuffer.wrap(picture("png", BufferedImage.TYPE_INT_RGB, 1, 1, (x, y) -> RED));
        png.putInt(16, 60_000).putInt(20, 50_000);
        CRC32 check = new CRC32();
        check.update(png.array(), 12, 17);
        png.putInt(29, (int) check.getValue());
        assertThatThrownBy(() -> read(png.array())).hasMessageContainingAll("60000 x 50000", "Scale it down");
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "jpeg", "gif", "bmp"})
    void aPictureThatBreaksOffIsRefused(String format) throws IOException {
        Random random = new Random(1);
        byte[] whole = picture(format, BufferedImage.TYPE_INT_RGB, 100, 100, (x, y) -> random.nextInt());
        for (int length : new int[] {9, whole.length / 2}) {
            assertThatThrownBy(() -> read(Arrays.copyOf(whole, length)))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("damaged");
        }
    }

    @Test
    void aSessionKeepsAPictureAsReadableRows() throws IOException {
        PixelGrid grid = read(picture("png", BufferedImage.TYPE_INT_RGB, 2, 2, (x, y) -> x == y ? BLACK : WHITE));
        GridParameter parameter =
                new GridParameter(About.of("drawing", "", "", ""), grid, settings -> grid, settings -> settings);
        String json = Json.write(parameter.toJson(grid));
        assertThat(json).contains("\"#o\",\n");
        assertThat(parameter.fromJson(Json.read(json.getBytes(StandardCharsets.UTF_8))))
                .isEqualTo(grid);
        for (Object wrong : List.of(3L, Map.of("rows", List.of(1L)), Map.of("rows", List.of("R", "RR")))) {
            assertThatThrownBy(() -> parameter.fromJson(wrong))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("drawing");
        }
    }

    private PixelGrid read(byte[] bytes) throws IOException {
        return GridFiles.read(Files.write(folder.resolve("stimulus.dat"), bytes));
    }

    private static byte[] picture(String format, int type, int width, int height, IntBinaryOperator colour)
            throws IOException {
        BufferedImage image = new BufferedImage(width, height, type);
        for (int i = 0; i < width * height; i++) {
            image.setRGB(i % width, i / width, colour.applyAsInt(i % width, i / width));
        }
        return encoded(image, format);
    }

    private static byte[] encoded(BufferedImage image, String format) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        assertThat(ImageIO.write(image, format, bytes)).isTrue();
        return bytes.toByteArray();
    }
}
