package tirante.engine.joint;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import tirante.engine.member.connection.Bolted;
import tirante.engine.member.connection.ConnectedElements;
import tirante.engine.member.connection.Gusset;
import tirante.engine.member.connection.Hole;
import tirante.engine.member.connection.HolePattern;
import tirante.engine.section.Element;
import tirante.engine.section.Profile;
import tirante.engine.text.FieldError;
import tirante.engine.text.Message;

/** Lays out the bolt holes, and finds those that are outside the steel or overlap. */
public final class HoleFit {
    private HoleFit() {}

    public static List<HoleGroup> groups(
            List<FieldError> errors, Profile profile, ConnectedElements through, Bolted bolted, HoleSize size) {
        List<Element> elements = profile.geometry().bolted(through);

        List<HoleGroup> groups = new ArrayList<>();
        groups.add(group(errors, elements.get(0), bolted.pattern(), "connection.grid", "connection.holes", size));
        HolePattern web = bolted.webPattern();
        if (elements.size() == 1 && web != null) {
            String field = web instanceof HolePattern.Grid ? "connection.webGrid" : "connection.webHoles";
            errors.add(FieldError.of(field, "error.not-applicable"));
        } else if (elements.size() > 1 && web == null) {
            errors.add(FieldError.of("connection.webGrid", "error.web-holes"));
        } else if (web != null) {
            groups.add(group(errors, elements.get(1), web, "connection.webGrid", "connection.webHoles", size));
        }
        if (bolted.gusset() != null) {
            gusset(errors, bolted.gusset(), groups, size);
        }
        return List.copyOf(groups);
    }

    private static HoleGroup group(
            List<FieldError> errors,
            Element element,
            HolePattern pattern,
            String gridField,
            String listField,
            HoleSize size) {
        HoleGroup group =
                HoleGroup.of(element, pattern instanceof HolePattern.Grid ? gridField : listField, pattern, size);
        // A grid's many holes share a few fields, and each field gets one error.
        Map<String, FieldError> found = new LinkedHashMap<>();
        List<Hole> holes = group.holes();
        for (int i = 0; i < holes.size(); i++) {
            Hole hole = holes.get(i);
            if (hole.x() <= size.along() / 2) {
                note(found, field(group, pattern, i, "end"), "error.hole-past-end", size.along() / 2);
            }
            if (!element.holds(hole.y(), size.across())) {
                outside(found, group, pattern, i);
            }
            int overlapped = firstOverlapped(holes, i, size);
            if (overlapped >= 0) {
                String spacing = holes.get(overlapped).y() == hole.y() ? "pitch" : "gauge";
                note(found, field(group, pattern, i, spacing), "error.holes-overlap", overlapped + 1, i + 1);
            }
        }
        if (found.isEmpty() && element.kind() == Element.Kind.UNFOLDED && !group.onBothSides()) {
            note(found, group.field(), "error.holes-in-one-leg", element.divide());
        }
        errors.addAll(found.values());
        return group;
    }

    private static int firstOverlapped(List<Hole> holes, int index, HoleSize size) {
        for (int other = 0; other < index; other++) {
            if (size.clearBetween(holes.get(other), holes.get(index)) <= 0) {
                return other;
            }
        }
        return -1;
    }

    private static void outside(Map<String, FieldError> found, HoleGroup group, HolePattern pattern, int index) {
        double radius = group.size().across() / 2;
        List<Message> room = group.element().solid().stream()
                .filter(band -> band.to() - band.from() > 2 * radius)
                .map(band -> Message.of("error.band", band.from() + radius, band.to() - radius))
                .toList();
        if (room.isEmpty()) {
            note(
                    found,
                    "connection.bolt.size",
                    "error.hole-too-wide",
                    2 * radius,
                    group.element().kind().label());
            return;
        }
        boolean firstLine = group.holes().get(index).y() == group.holes().get(0).y();
        String field = field(group, pattern, index, firstLine && group.edgeKnown() ? "edge" : "gauge");
        note(found, field, "error.hole-outside", group.holes().get(index).y(), room);
    }

    private static void gusset(List<FieldError> errors, Gusset gusset, List<HoleGroup> groups, HoleSize size) {
        if (gusset.end() != null && gusset.end() <= size.along() / 2) {
            errors.add(FieldError.of("connection.gusset.end", "error.hole-past-end", size.along() / 2));
        }
        double widest = HoleGroup.byGussetPlate(groups).stream()
                .mapToDouble(group -> group.outerGauge() + size.across())
                .max()
                .orElseThrow();
        if (gusset.width() != null && gusset.width() <= widest) {
            errors.add(FieldError.of("connection.gusset.width", "error.gusset-too-narrow", widest));
        }
    }

    private static String field(HoleGroup group, HolePattern pattern, int index, String gridField) {
        return group.field() + (pattern instanceof HolePattern.Grid ? "." + gridField : "[" + index + "]");
    }

    private static void note(Map<String, FieldError> found, String field, String key, Object... arguments) {
        found.putIfAbsent(field, FieldError.of(field, key, arguments));
    }
}
