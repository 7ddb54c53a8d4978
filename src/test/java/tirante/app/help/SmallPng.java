package tirante.app.help;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/** Writes a screenshot with a palette of its commonest colours, which takes a third of the bytes. */
final class SmallPng {
    private static final int COLOURS = 128;
    /** A colour nearer than this to a commoner one gives way to it, and leaves room for rare hues. */
    private static final int LEAST_DISTANCE = 60;

    private SmallPng() {}

    static void write(byte[] png, Path file) throws IOException {
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(png));
        int width = image.getWidth();
        int height = image.getHeight();
        int[] pixels = image.getRGB(0, 0, width, height, null, 0, width);
        int[] palette = palette(pixels);
        Map<Integer, Integer> indices = new HashMap<>();
        Arrays.setAll(pixels, at -> indices.computeIfAbsent(pixels[at], colour -> nearest(palette, colour)));
        IndexColorModel model = new IndexColorModel(8, palette.length, palette, 0, false, -1, DataBuffer.TYPE_BYTE);
        BufferedImage small = new BufferedImage(width, height, BufferedImage.TYPE_BYTE_INDEXED, model);
        small.getRaster().setPixels(0, 0, width, height, pixels);
        ImageIO.write(small, "png", file.toFile());
    }

    private static int[] palette(int[] pixels) {
        Map<Integer, Long> counts =
                Arrays.stream(pixels).boxed().collect(Collectors.groupingBy(colour -> colour, Collectors.counting()));
        List<Integer> commonestFirst = counts.keySet().stream()
                .sorted(Comparator.comparing(colour -> -counts.get(colour)))
                .toList();
        List<Integer> palette = new ArrayList<>();
        for (int colour : commonestFirst) {
            if (palette.size() < COLOURS
                    && palette.stream().allMatch(other -> distance(colour, other) >= LEAST_DISTANCE)) {
                palette.add(colour);
            }
        }
        return palette.stream().mapToInt(Integer::intValue).toArray();
    }

    private static int nearest(int[] palette, int colour) {
        return IntStream.range(0, palette.length)
                .boxed()
                .min(Comparator.comparing(index -> distance(palette[index], colour)))
                .orElseThrow();
    }

    private static int distance(int one, int other) {
        return IntStream.of(0, 8, 16)
                .map(shift -> ((one >> shift) & 0xff) - ((other >> shift) & 0xff))
                .map(gap -> gap * gap)
                .sum();
    }
}
