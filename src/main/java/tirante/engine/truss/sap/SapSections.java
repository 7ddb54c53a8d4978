package tirante.engine.truss.sap;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tirante.engine.catalog.Steels;
import tirante.engine.member.Limits;
import tirante.engine.member.Member;
import tirante.engine.member.Shape;
import tirante.engine.member.document.MemberDocument;
import tirante.engine.member.material.Material;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.nbr8800.Nbr8800;
import tirante.engine.section.Profile;
import tirante.engine.text.InvalidInputException;
import tirante.engine.truss.analysis.TrussAnalysis;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.databind.node.StringNode;

/**
 * The section and steel of each frame, as a member with no connection. A section's name is free text in SAP2000 and
 * often outlives a change of its dimensions, so the name is believed only where the model's figures agree with it.
 */
final class SapSections {
    private static final String ASSIGNMENTS = "FRAME SECTION ASSIGNMENTS";
    private static final String USUAL_STEEL = "A36";

    /** Figures of one section agree within this share, since tables round and dimensions leave out fillets. */
    private static final double AGREEMENT = 0.06;

    /** The diameter in mm of the bar that stands in for a section of which nothing is known. */
    private static final double STAND_IN = 25;

    private final SapUnits units;
    private final SapNotes notes;
    private final Map<String, Kind> kinds = new HashMap<>();
    private final Map<Kind, Member> members = new HashMap<>();
    private final Map<Kind, Double> weights = new HashMap<>();

    /** What the frames of one group share. The material is empty when the model names none. */
    record Kind(String section, String material) {}

    SapSections(SapTables tables, SapUnits units, Set<String> frames, SapNotes notes) {
        this.units = units;
        this.notes = notes;
        Map<String, SapRow> assignments = tables.byKey(ASSIGNMENTS, "Frame", frames);
        Set<String> names = new HashSet<>();
        assignments.values().forEach(row -> names.add(row.text("AnalSect", "?")));
        Map<String, SapRow> properties = tables.byKey("FRAME SECTION PROPERTIES 01 - GENERAL", "SectionName", names);
        for (String frame : frames) {
            SapRow assignment = assignments.get(frame);
            String section = assignment == null ? "?" : assignment.text("AnalSect", "?");
            SapRow row = properties.get(section);
            String material =
                    assignment == null || assignment.word("MatProp", "DEFAULT").equals("DEFAULT")
                            ? (row == null ? "" : row.text("Material", ""))
                            : assignment.text("MatProp");
            kinds.put(frame, new Kind(section, material));
        }
        Set<String> materials = kinds.values().stream().map(Kind::material).collect(Collectors.toSet());
        Map<String, SapRow> strengths = tables.byKey("MATERIAL PROPERTIES 03 - DESIGN STEEL", "Material", materials);
        strengths.putAll(tables.byKey("MATERIAL PROPERTIES 03A - STEEL DATA", "Material", materials));
        noteOtherMaterials(tables, materials);
        for (String frame : frames) {
            Kind kind = kindOf(frame);
            if (!members.containsKey(kind)) {
                add(kind, properties.get(kind.section()), strengths.get(kind.material()));
            }
        }
    }

    Kind kindOf(String frame) {
        return Objects.requireNonNull(kinds.get(frame));
    }

    Member member(Kind kind) {
        return Objects.requireNonNull(members.get(kind));
    }

    /** Returns a frame's own weight, in kN/mm. */
    double weight(String frame) {
        return Objects.requireNonNull(weights.get(kindOf(frame)));
    }

    private void add(Kind kind, @Nullable SapRow properties, @Nullable SapRow strengths) {
        Calculation section = section(kind.section(), properties);
        members.put(
                kind, MemberDocument.read(MemberDocument.write(section.member()).set("steel", steel(kind, strengths))));
        weights.put(kind, section.profile().mass() * TrussAnalysis.WEIGHT_OF_KILOGRAM / 1e3);
        if (properties != null && Stream.of("AMod", "WMod").anyMatch(key -> properties.number(key, 1) != 1)) {
            notes.about(kind.section(), "modifiers");
        }
    }

    private Calculation section(String name, @Nullable SapRow row) {
        Calculation named = checked(JsonNodeFactory.instance.objectNode().put("catalog", name));
        Calculation measured = row == null ? null : checked(SapShapes.section(row, units));
        double area = row == null ? 0 : row.number("Area", 0) * units.length() * units.length();
        boolean coldFormed = row != null && row.word("Shape", "").startsWith("COLD");
        if (named != null && !coldFormed && (measured == null ? fits(named, area) : isSame(named, measured))) {
            notes.about(
                    name + " → " + Objects.requireNonNullElse(named.profile().designation(), name), "by-name");
            return measured == null || !measured.profile().pair()
                    ? named
                    : Nbr8800.check(named.member()
                            .withSection(named.member()
                                    .section()
                                    .withGap(measured.profile().gap())));
        }
        if (row != null && measured != null) {
            notes.about(name, SapShapes.isUneven(row) ? "uneven" : "by-dimensions");
            if (!fits(measured, area)) {
                notes.add(
                        "area-differs",
                        name,
                        Math.rint(area),
                        Math.rint(measured.profile().area()));
            }
            return measured;
        }
        // A solid round bar keeps the stiffness and the weight, and is about the weakest strut of that area.
        Calculation sameArea = checked(roundBar(SapShapes.round(Math.sqrt(4 * Math.max(0, area) / Math.PI))));
        notes.about(name, sameArea == null ? "unknown-section" : "same-area");
        return sameArea == null ? Objects.requireNonNull(checked(roundBar(STAND_IN))) : sameArea;
    }

    private static boolean fits(Calculation section, double area) {
        return area <= 0 || agree(section.profile().area(), area);
    }

    private static boolean isSame(Calculation named, Calculation measured) {
        Profile first = named.profile();
        Profile second = measured.profile();
        return first.kind() == second.kind()
                && first.count() == second.count()
                && first.shape().dimensions().entrySet().stream()
                        .allMatch(size -> agree(
                                size.getValue(), second.shape().dimensions().getOrDefault(size.getKey(), 0.0)));
    }

    private static boolean agree(double value, double other) {
        return Math.abs(value - other) <= AGREEMENT * other;
    }

    private static ObjectNode roundBar(double diameter) {
        return SapShapes.shape(Shape.Kind.ROUND_BAR).put("d", diameter);
    }

    private JsonNode steel(Kind kind, @Nullable SapRow strengths) {
        if (strengths != null && strengths.has("Fy") && strengths.has("Fu")) {
            ObjectNode own = JsonNodeFactory.instance
                    .objectNode()
                    .put("fy", Math.rint(10 * strengths.number("Fy") * units.stress()) / 10)
                    .put("fu", Math.rint(10 * strengths.number("Fu") * units.stress()) / 10);
            if (checked(roundBar(STAND_IN), own) != null) {
                return own;
            }
        } else if (!kind.material().isEmpty() && kind.material().length() <= Limits.NAME_CHARACTERS) {
            Optional<Steels.Grade> grade = Steels.find(kind.material());
            if (grade.isPresent()) {
                return StringNode.valueOf(grade.get().name());
            }
        }
        notes.about(kind.section(), "unknown-steel", USUAL_STEEL);
        return StringNode.valueOf(USUAL_STEEL);
    }

    private void noteOtherMaterials(SapTables tables, Set<String> materials) {
        for (String table :
                List.of("MATERIAL PROPERTIES 01 - GENERAL", "MATERIAL PROPERTIES 02 - BASIC MECHANICAL PROPERTIES")) {
            tables.byKey(table, "Material", materials).forEach((material, row) -> {
                double modulus = row.number("E1", row.number("E", 0)) * units.stress();
                // Older versions have DesignType where newer ones have Type.
                String type = row.word("DesignType", row.word("Type", "STEEL"));
                if (!type.equals("STEEL") || (modulus > 0 && !agree(modulus, Material.ELASTIC_MODULUS))) {
                    notes.about(material, "not-steel");
                }
            });
        }
    }

    private static @Nullable Calculation checked(@Nullable ObjectNode section) {
        return section == null ? null : checked(section, StringNode.valueOf(USUAL_STEEL));
    }

    /** Returns a member of that section and steel, or null if there can be none. */
    private static @Nullable Calculation checked(ObjectNode section, JsonNode steel) {
        try {
            return Nbr8800.check(section.objectNode().set("section", section).set("steel", steel));
        } catch (InvalidInputException impossible) {
            return null;
        }
    }
}
