package tirante.app.teaching.variant;

import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import tirante.app.storage.Sha256;
import tirante.engine.catalog.Catalog;
import tirante.engine.catalog.Steels;
import tirante.engine.member.Shape;
import tirante.engine.member.material.Material;
import tirante.engine.section.Profile;
import tools.jackson.core.JsonPointer;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Draws other round numbers for a member. The Java specification fixes the algorithm of {@link Random#nextInt(int)}, so
 * a seed gives the same numbers on every machine. A change to the lists, the ranges or the order of the draws changes
 * the variants that instructors have handed out.
 */
final class VariantDraw {
    private static final List<String> STEELS = List.of("A36", "A572-42", "A572-50", "A572-55", "A588", "AR350");
    private static final List<String> TUBE_STEELS = List.of("VMB250", "VMB300", "VMB350", "A500-B", "A500-C");
    private static final List<Double> THICKNESSES =
            List.of(3.0, 4.75, 6.3, 8.0, 9.5, 12.5, 16.0, 19.0, 22.4, 25.0, 31.5, 37.5, 50.0);
    private static final List<Double> DIAMETERS =
            List.of(8.0, 10.0, 12.5, 16.0, 20.0, 22.0, 25.0, 32.0, 38.0, 44.0, 50.0, 63.0, 76.0);

    private final MemberFigures member;
    private final Random random;

    VariantDraw(MemberFigures member, String seed) {
        this.member = member;
        // Random gives alike first numbers for alike seeds, which the digest prevents.
        this.random = new Random(ByteBuffer.wrap(Sha256.of(seed)).getLong());
    }

    boolean coin() {
        return random.nextInt(2) == 0;
    }

    /** Returns a whole percentage from {@code least} to {@code most}, as a fraction. */
    double percent(int least, int most) {
        return (least + random.nextInt(most - least + 1)) / 100.0;
    }

    /** Returns the document with these data drawn anew. The loads change only in their proportions. */
    ObjectNode next(Set<VariedDatum> varied) {
        ObjectNode document = member.document();
        if (varied.contains(VariedDatum.SECTION)) {
            drawSection(document);
        }
        if (varied.contains(VariedDatum.STEEL)) {
            drawSteel(document);
        }
        if (varied.contains(VariedDatum.LENGTH)) {
            drawLengths(document);
        }
        if (varied.contains(VariedDatum.JOINT)) {
            double factor = percent(75, 140);
            member.of(VariedDatum.JOINT)
                    .forEach((place, value) -> set(document, place, rounded(factor * value, value < 35 ? 1 : 5)));
        }
        if (varied.contains(VariedDatum.LOADS)) {
            // Equal loads stay equal, since a statement may quote one number for both.
            Map<Double, Double> factors = new HashMap<>();
            member.of(VariedDatum.LOADS)
                    .forEach((place, value) -> set(
                            document,
                            place,
                            value * factors.computeIfAbsent(Math.abs(value), unused -> percent(85, 115))));
        }
        return document;
    }

    /** Multiplies the loads of a drawn document, and rounds each to about two digits. */
    void scaleLoads(ObjectNode document, double factor) {
        for (String place : member.of(VariedDatum.LOADS).keySet()) {
            double load = factor * document.at(place).doubleValue();
            double size = Math.abs(load);
            double step = size < 2 ? 0.1 : size < 10 ? 0.5 : size < 100 ? 1 : size < 1000 ? 5 : 10;
            set(document, place, Math.signum(load) * rounded(size, step));
        }
    }

    private void drawSection(ObjectNode document) {
        Profile profile = member.calculation().profile();
        Map<String, Double> sizes = member.of(VariedDatum.SECTION);
        sizes.forEach((place, own) -> {
            List<Double> near = (profile.kind() == Shape.Kind.ROUND_BAR ? DIAMETERS : THICKNESSES)
                    .stream()
                            .filter(size -> size >= 0.7 * own && size <= 1.45 * own)
                            .toList();
            set(document, place, near.isEmpty() ? own : pick(near));
        });
        String name = sizes.isEmpty() ? pick(SisterSections.of(member.calculation())) : null;
        if (name != null && !name.equals(profile.designation())) {
            ObjectNode section = document.withObject("/section");
            // The name that was typed may have given the count and the gap, which a designation does not.
            if (profile.pair()) {
                section.put("count", 2);
                if (Catalog.givesGap(section.path("catalog").stringValue())) {
                    section.put("gap", profile.gap());
                }
            }
            section.put("catalog", name);
        }
    }

    /** Another name for the same strengths, as A36 is for MR250, would make no other problem. */
    private void drawSteel(ObjectNode document) {
        Material own = member.calculation().steel();
        String name = pick(own.tubeSteel() ? TUBE_STEELS : STEELS);
        Material drawn = Steels.find(name)
                .orElseThrow()
                .on(member.calculation().profile().kind());
        if (drawn.fy() != own.fy() || drawn.fu() != own.fu()) {
            document.put("steel", name);
        }
    }

    /** The lengths keep their ratios, so that a brace at mid-height stays there. */
    private void drawLengths(ObjectNode document) {
        Map<String, Double> lengths = member.of(VariedDatum.LENGTH);
        double shortest = Collections.min(lengths.values());
        double drawn = rounded(percent(75, 125) * shortest, shortest < 2000 ? 50 : 100);
        lengths.forEach((place, value) -> set(document, place, rounded(drawn * value / shortest, 50)));
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static double rounded(double value, double step) {
        return BigDecimal.valueOf(step)
                .multiply(BigDecimal.valueOf(Math.max(1, Math.round(value / step))))
                .doubleValue();
    }

    private static void set(ObjectNode document, String place, double value) {
        JsonPointer pointer = JsonPointer.compile(place);
        JsonNode parent = document.at(pointer.head());
        if (parent instanceof ArrayNode list) {
            list.set(pointer.last().getMatchingIndex(), value);
        } else {
            ((ObjectNode) parent).put(pointer.last().getMatchingProperty(), value);
        }
    }
}
