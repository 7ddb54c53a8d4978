package tirante.engine.truss.design;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tirante.engine.design.Customary;
import tirante.engine.design.DesignRequest;
import tirante.engine.design.Stock;
import tirante.engine.member.Member;
import tirante.engine.member.Section;
import tirante.engine.member.connection.Gusset;
import tirante.engine.member.document.MemberDocument;
import tirante.engine.section.Profile;
import tirante.engine.text.FieldError;
import tirante.engine.text.InvalidInputException;
import tirante.engine.truss.TrussBar;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * What the document asks of one group.
 *
 * @param document is the group as a design request, with no lengths and no demand
 * @param family has the components to choose from, lightest first, and is empty when the section is given
 */
record GroupBrief(String name, ObjectNode document, DesignRequest request, List<Profile> family) {
    /** A plate fills a gap that is up to this many mm wider. */
    private static final double PLAY = 2;

    /** Reads a group, or throws with its errors under its path. Without a connection it is bolted, or a rod threaded. */
    static GroupBrief read(String name, ObjectNode group) {
        ObjectNode document = group.deepCopy().remove(List.of("rules", "length", "unbraced", "demand"));
        if (!document.hasNonNull("limits")) {
            document.putObject("limits");
        }
        if (document.get("limits") instanceof ObjectNode limits && !limits.hasNonNull("stock")) {
            limits.put("stock", Stock.COMMON.key());
        }
        try {
            if (!document.hasNonNull("connection")) {
                document.putObject("connection").put("type", "continuous");
                String type = switch (DesignRequest.read(document).shape()) {
                    case ROUND_BAR -> "threaded";
                    case ROUND_TUBE, RECT_TUBE -> "welded";
                    case PLATE, ANGLE, CHANNEL, I, TEE -> "bolted";
                };
                document.putObject("connection").put("type", type);
            }
            DesignRequest request = DesignRequest.read(document);
            List<Profile> family = request.wholeFamily() ? request.family() : List.of();
            if (request.wholeFamily() && family.isEmpty()) {
                throw InvalidInputException.of("section.family", "design.obstacle.none-stocked");
            }
            return new GroupBrief(name, document, request, family);
        } catch (InvalidInputException invalid) {
            throw new InvalidInputException(invalid.errors().stream()
                    .map(error -> new FieldError(
                            "groups." + name + (error.field().isEmpty() ? "" : "." + error.field()), error.message()))
                    .toList());
        }
    }

    /** Returns the place in the family of its heaviest section, which is 0 for a given one. */
    int heaviest() {
        return Math.max(0, family.size() - 1);
    }

    /** Returns the section at a place in the family. A pair with no gap of its own stands a gusset apart. */
    Section section(int place, double plate) {
        Section section = family.isEmpty() ? request.given().section() : request.sectionOf(family.get(place));
        return leavesGap() ? section.withGap(gussetOr(plate)) : section;
    }

    /** Returns the thickness of the gussets that this group fixes, by its own or by its gap, or null. */
    @Nullable
    Double plate() {
        Gusset gusset = request.fixedGusset();
        if (gusset != null) {
            return gusset.t();
        }
        Double gap = request.given().section().gap();
        return gap == null
                ? null
                : Customary.PLATES.stream()
                        .filter(t -> t >= Customary.THINNEST_GUSSET && t <= gap && t >= gap - PLAY)
                        .max(Comparator.naturalOrder())
                        .orElse(null);
    }

    /** Whether its bars end on the gussets of the truss. */
    boolean isOnGussets() {
        JsonNode connection = document.path("connection");
        return request.isLapped()
                && !connection.hasNonNull("splice")
                && !connection.path("through").asString("").equals("all");
    }

    /** Returns the search for one bar, among the sections from a place in the family on. */
    DesignRequest search(TrussBar bar, Member loaded, int from, double plate) {
        ObjectNode written = MemberDocument.write(loaded);
        ObjectNode search = document.deepCopy();
        search.setAll(written.deepCopy().retain("rules", "length", "unbraced", "demand"));
        if (leavesGap()) {
            search.withObjectProperty("section").put("gap", gussetOr(plate));
        }
        if (bar.connection() != null) {
            search.set(
                    "connection",
                    MemberDocument.write(loaded.withConnection(bar.connection()))
                            .get("connection"));
        } else if (isOnGussets() && (request.given().section().gap() == null || plate() != null)) {
            search.withObjectProperty("connection").withObjectProperty("gusset").put("t", gussetOr(plate));
        }
        if (bar.spacers() != null) {
            search.put("spacers", bar.spacers());
        }
        DesignRequest read = DesignRequest.read(search);
        return family.isEmpty()
                ? read
                : read.withLimits(read.limits().withSections(family.subList(from, family.size())));
    }

    /** Returns the place of a section that a search from {@code from} found. */
    int placeOf(Section found, int from) {
        return IntStream.range(from, family.size())
                .filter(place -> request.sectionOf(family.get(place)).source().equals(found.source()))
                .findFirst()
                .orElse(from);
    }

    private double gussetOr(double plate) {
        return Objects.requireNonNullElse(plate(), plate);
    }

    private boolean leavesGap() {
        return request.arrangement().pair() && request.given().section().gap() == null;
    }
}
