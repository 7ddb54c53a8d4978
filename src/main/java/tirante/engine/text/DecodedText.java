package tirante.engine.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;

/** The characters of a text file, and the name of the encoding that they were read in. */
public record DecodedText(String text, String encoding) {
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final int SAMPLE = 2000;

    /** Reads UTF-16, UTF-8 or Windows-1252, and drops a byte-order mark. */
    public static DecodedText of(byte[] content) {
        DecodedText decoded = decode(content);
        return decoded.text.startsWith("\uFEFF")
                ? new DecodedText(decoded.text.substring(1), decoded.encoding)
                : decoded;
    }

    /** Whether the file is no text at all, such as a PDF or an image. */
    public boolean isBinary() {
        long controls = text.chars()
                .limit(SAMPLE)
                .filter(c -> c < '\t' || (c > '\r' && c < ' '))
                .count();
        return text.startsWith("%PDF") || controls * 20 > Math.min(text.length(), SAMPLE);
    }

    private static DecodedText decode(byte[] content) {
        if (startsWith(content, 0xFF, 0xFE) || mostlyZero(content, 1)) {
            return new DecodedText(new String(content, StandardCharsets.UTF_16LE), "UTF-16");
        }
        if (startsWith(content, 0xFE, 0xFF) || mostlyZero(content, 0)) {
            return new DecodedText(new String(content, StandardCharsets.UTF_16BE), "UTF-16");
        }
        String utf8 = new String(content, StandardCharsets.UTF_8);
        long broken = utf8.chars().filter(c -> c == '\uFFFD').count();
        if (broken == 0) {
            return new DecodedText(utf8, "UTF-8");
        }
        long sound = utf8.chars().filter(c -> c > 0x7F).count() - broken;
        return sound >= broken || utf8.startsWith("\uFEFF")
                ? new DecodedText(mixed(content), "UTF-8 + Windows-1252")
                : new DecodedText(new String(content, WINDOWS), "Windows-1252");
    }

    private static boolean startsWith(byte[] content, int first, int second) {
        return content.length > 1 && content[0] == (byte) first && content[1] == (byte) second;
    }

    /** Detects UTF-16 without a byte-order mark: Latin text in it has a zero in every second byte. */
    private static boolean mostlyZero(byte[] content, int offset) {
        int pairs = Math.min(content.length, SAMPLE) / 2;
        return IntStream.range(0, pairs)
                                .filter(i -> content[2 * i + offset] == 0)
                                .count()
                        * 2
                > pairs;
    }

    /** Decodes UTF-8 to which an older editor has added text in Windows-1252. */
    private static String mixed(byte[] content) {
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(content);
        CharBuffer out = CharBuffer.allocate(content.length);
        while (decoder.decode(in, out, true).isError()) {
            out.put(new String(new byte[] {in.get()}, WINDOWS));
        }
        return out.flip().toString();
    }
}
