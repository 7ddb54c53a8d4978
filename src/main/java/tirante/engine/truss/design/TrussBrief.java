package tirante.engine.truss.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tirante.engine.design.Customary;
import tirante.engine.member.Member;
import tirante.engine.member.connection.Connection;
import tirante.engine.member.connection.Gusset;
import tirante.engine.member.document.MemberDocument;
import tirante.engine.text.FieldError;
import tirante.engine.text.InvalidInputException;
import tirante.engine.truss.Truss;
import tirante.engine.truss.TrussBar;
import tirante.engine.truss.TrussLimits;
import tirante.engine.truss.document.GroupReader;
import tirante.engine.truss.document.TrussDocument;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * A truss document whose groups are design requests.
 *
 * @param truss has a stand-in for each open section, and no connection in its groups
 * @param groups has those that some bar uses
 */
record TrussBrief(Truss truss, Map<String, GroupBrief> groups) {
    /** Reads the document, or throws an {@link InvalidInputException} with all that is wrong with it. */
    static TrussBrief read(JsonNode document) {
        JsonNode plain = document.deepCopy();
        Map<String, GroupBrief> groups = new LinkedHashMap<>();
        List<FieldError> errors = new ArrayList<>();
        Set<String> refused = new HashSet<>();
        boolean withinLimits = plain.path("groups").size() <= TrussLimits.BARS
                && plain.path("bars").size() <= TrussLimits.BARS;
        for (Map.Entry<String, JsonNode> entry : plain.path("groups").properties()) {
            if (withinLimits
                    && errors.size() <= TrussLimits.ERRORS
                    && entry.getValue() instanceof ObjectNode group
                    && !GroupReader.isOversized(group)) {
                try {
                    GroupBrief brief = GroupBrief.read(entry.getKey(), group);
                    groups.put(entry.getKey(), brief);
                    Member standIn = brief.request()
                            .given()
                            .withSection(brief.section(brief.heaviest(), Customary.THINNEST_GUSSET));
                    group.remove(List.of("connection", "limits"))
                            .set("section", MemberDocument.write(standIn).get("section"));
                } catch (InvalidInputException invalid) {
                    errors.addAll(invalid.errors());
                    refused.add("groups." + entry.getKey());
                }
            }
        }
        Truss truss = null;
        try {
            truss = TrussDocument.read(plain);
        } catch (InvalidInputException invalid) {
            // The ordinary reader would also refuse a family, which is no error here.
            invalid.errors().stream()
                    .filter(error -> refused.stream().noneMatch(group -> (error.field() + ".").startsWith(group + ".")))
                    .forEach(errors::add);
        }
        TrussLimits.refuseIfAny(errors);
        Objects.requireNonNull(truss);
        groups.keySet().retainAll(truss.bars().stream().map(TrussBar::group).collect(Collectors.toSet()));
        return new TrussBrief(truss, groups);
    }

    /** Returns the thickness of the gussets that a group or a bar fixes, or null if none does. */
    @Nullable
    Double plate() {
        Stream<Double> ofBars = truss.bars().stream()
                .flatMap(bar ->
                        Optional.ofNullable(truss.detailsOf(bar).connection().gusset()).stream())
                .map(Gusset::t);
        return Stream.concat(
                        groups.values().stream().flatMap(group -> Optional.ofNullable(group.plate()).stream()), ofBars)
                .max(Comparator.naturalOrder())
                .orElse(null);
    }

    /** Returns the truss with the sections at these places in their families, and no joint that was left open. */
    Truss withSections(Map<String, Integer> places, double plate) {
        Map<String, Member> sized = new LinkedHashMap<>(truss.groups());
        groups.forEach((name, brief) -> {
            Member group = Objects.requireNonNull(sized.get(name))
                    .withSection(brief.section(places.getOrDefault(name, 0), plate));
            Connection given = brief.request().given().connection();
            sized.put(name, given.type() == Connection.Type.CONTINUOUS ? group.withConnection(given) : group);
        });
        return truss.withGroups(Collections.unmodifiableMap(sized));
    }
}
