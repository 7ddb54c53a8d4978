package tirante.app.editor.form;

import static tirante.engine.member.schema.ConnectionSchema.BOLT_GRADE;
import static tirante.engine.member.schema.ConnectionSchema.BOLT_SIZE;
import static tirante.engine.member.schema.ConnectionSchema.ELECTRODE;
import static tirante.engine.member.schema.ConnectionSchema.FIRST_FILLET;
import static tirante.engine.member.schema.ConnectionSchema.HOLES;
import static tirante.engine.member.schema.ConnectionSchema.SECOND_FILLET;
import static tirante.engine.member.schema.ConnectionSchema.THROUGH;
import static tirante.engine.member.schema.ConnectionSchema.TRANSVERSE;
import static tirante.engine.member.schema.ConnectionSchema.TYPE;
import static tirante.engine.member.schema.ConnectionSchema.WELD_LEG;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tirante.engine.design.Customary;
import tirante.engine.design.Stock;
import tirante.engine.member.connection.Bolt;
import tirante.engine.member.connection.BoltSize;
import tirante.engine.member.connection.ConnectedElements;
import tirante.engine.member.connection.Connection;
import tirante.engine.member.connection.Welded;
import tirante.engine.member.schema.Field;
import tirante.engine.section.Element;
import tirante.engine.section.Profile;
import tirante.engine.sheet.CheckId;
import tirante.engine.sheet.Status;
import tirante.engine.text.FieldError;
import tirante.engine.text.Language;

/**
 * Keeps the member calculable when its section changes, by the least change that lets its joint exist on the new one.
 * The joint need not pass: the sheet checks it as any other, and the form lists what was changed.
 */
final class JointFit {
    /** These are optional, and were given with another section in mind. */
    private static final Pattern DISPENSABLE = Pattern.compile(
            "section\\.(area|centroid|rx|ry|rmin|j|cw|web)|connection\\.(ct\\.\\w+|gusset\\.width|transverse|slotWidth)");

    private static final Set<String> FIRST_OF_BOLTS =
            Set.of(BOLT_GRADE.path(), BOLT_SIZE.path(), HOLES.perLine().path());
    private static final Set<CheckId> ROOM_FOR_BOLTS =
            Set.of(CheckId.SPACING, CheckId.EDGE_DISTANCE, CheckId.BOLT_ROOM);
    private static final String USUAL_BOLT = "5/8";
    private static final int USUAL_BOLTS = 3;
    private static final double LEAST_FILLET = 100;

    /** The form with the engineer's own joint. */
    private final MemberForm own;

    private final Profile section;

    private JointFit(MemberForm own, Profile section) {
        this.own = own;
        this.section = section;
    }

    /** Starts from the engineer's own joint each time, so that a section passed on the way to another costs nothing. */
    static MemberForm of(MemberForm form) {
        MemberForm own = form.restored();
        Profile section = partial(own).profile();
        if (section == null) {
            // An own area or radius that is far from the new section's is one reason for it to be unknown.
            section = partial(withoutWhatIsRefused(own)).profile();
        }
        if (section == null) {
            return form;
        }
        return isUnfinished(FormState.of(own))
                ? own
                : new JointFit(own, section).first().orElse(own);
    }

    /** A joint that is still being typed is left to the engineer. */
    private static boolean isUnfinished(FormState state) {
        if (state.chosen(TYPE) == Connection.Type.WELDED && state.connectionSuits()) {
            return (state.text(FIRST_FILLET.path()) + state.text(TRANSVERSE.path())).isBlank();
        }
        return state.fields().stream()
                .map(FormField::name)
                .anyMatch(name ->
                        FIRST_OF_BOLTS.contains(name) && state.text(name).isBlank());
    }

    /** Tries the joint as it is, then its kind laid out anew, then the other kinds, and last the member alone. */
    private Optional<MemberForm> first() {
        List<Connection.Type> types = new ArrayList<>(section.kind().connections());
        Connection.Type chosen = FormState.of(own).chosen(TYPE);
        types.removeIf(type -> type != chosen && (type == Connection.Type.PIN || type == Connection.Type.CONTINUOUS));
        types.sort(Comparator.comparing(type -> type != chosen));
        return best(List.of(own))
                .or(() -> types.stream()
                        .map(type -> best(joints(type)))
                        .flatMap(Optional::stream)
                        .findFirst())
                .or(() -> best(List.of(own.with(TYPE.path(), ""))))
                .map(fitted -> fitted.replacing(own));
    }

    /** Returns the first joint whose bolts have room, or else the first that can exist. */
    private static Optional<MemberForm> best(List<MemberForm> joints) {
        List<MemberForm> possible = joints.stream()
                .map(JointFit::withoutWhatIsRefused)
                .filter(joint -> joint.check().calculation() != null)
                .toList();
        return possible.stream()
                .filter(joint -> joint.calculation().sheet().checks(Status.FAIL).stream()
                        .noneMatch(check -> ROOM_FOR_BOLTS.contains(check.id())))
                .findFirst()
                .or(() -> possible.stream().findFirst());
    }

    private List<MemberForm> joints(Connection.Type type) {
        MemberForm ofType = own.with(TYPE.path(), type.key());
        if (type != Connection.Type.BOLTED && type != Connection.Type.WELDED) {
            return List.of(ofType);
        }
        List<MemberForm> joints = new ArrayList<>();
        for (String through : throughs(type)) {
            MemberForm held = ofType.with(THROUGH.path(), through);
            joints.addAll(type == Connection.Type.BOLTED ? bolted(held) : List.of(welded(held)));
        }
        return joints;
    }

    /** Returns the engineer's choice of connected elements if the section has them, and then the customary ones. */
    private List<String> throughs(Connection.Type type) {
        List<ConnectedElements> possible = section.kind().connectedElements(type);
        if (possible.isEmpty()) {
            return List.of(own.text(THROUGH.path()));
        }
        return Stream.concat(
                        Stream.ofNullable(FormState.of(own).chosen(THROUGH)),
                        Customary.throughs(section, Stock.ALL).stream())
                .filter(possible::contains)
                .map(ConnectedElements::key)
                .distinct()
                .toList();
    }

    /** Returns a centred grid of the engineer's bolts, and then of each smaller size. */
    private static List<MemberForm> bolted(MemberForm held) {
        MemberForm grid = held.with(HoleInputs.Layout.MAIN.mode(), HoleInputs.GRID);
        grid = ifBlank(ifBlank(grid, BOLT_GRADE, Bolt.Grade.A325.key()), BOLT_SIZE, USUAL_BOLT);
        Element element = partial(grid).element(HoleInputs.Layout.MAIN).orElse(null);
        BoltSize bolt = partial(grid).boltSize().orElse(null);
        if (element == null || bolt == null) {
            return List.of();
        }
        if (grid.text(HOLES.perLine().path()).isBlank()) {
            grid = grid.with(HOLES.perLine().path(), String.valueOf(USUAL_BOLTS));
            grid = ifBlank(grid, HOLES.pitch(), whole(Customary.pitch(bolt)));
            grid = ifBlank(grid, HOLES.end(), whole(Customary.endDistance(bolt)));
        }
        MemberForm centred = across(grid, element);
        List<MemberForm> joints = new ArrayList<>(List.of(centred));
        (BoltSize.METRIC_SERIES.contains(bolt) ? BoltSize.METRIC_SERIES : BoltSize.INCH_SERIES)
                .stream()
                        .filter(size -> size.diameter() < bolt.diameter())
                        .sorted(Comparator.comparingDouble(BoltSize::diameter).reversed())
                        .forEach(size -> joints.add(centred.with(BOLT_SIZE.path(), size.name())));
        return joints;
    }

    private static MemberForm across(MemberForm grid, Element element) {
        List<Double> lines = UsualValues.boltLines(element);
        boolean one = lines.size() == 1;
        double edge = Math.floor(lines.get(0));
        // Rounding moves both lines outwards alike, so that they stay symmetric.
        double gauge = lines.get(lines.size() - 1) + lines.get(0) - 2 * edge;
        return grid.with(HOLES.lines().path(), one ? "" : "2")
                .with(HOLES.gauge().path(), one ? "" : whole(gauge))
                .with(HOLES.edge().path(), whole(edge));
    }

    private static MemberForm welded(MemberForm held) {
        if (!held.text(FIRST_FILLET.path()).isBlank()) {
            return held;
        }
        double width = partial(held)
                .element(HoleInputs.Layout.MAIN)
                .map(Element::width)
                .orElse(0.0);
        String length = whole(Math.max(LEAST_FILLET, 10 * Math.ceil(1.5 * width / 10)));
        MemberForm fillets = held.with(FIRST_FILLET.path(), length).with(SECOND_FILLET.path(), length);
        List<String> legs = FormFields.named(WELD_LEG.path()).orElseThrow().usualFor(partial(fillets));
        fillets = legs.isEmpty() ? fillets : ifBlank(fillets, WELD_LEG, legs.get(legs.size() / 2));
        return ifBlank(fillets, ELECTRODE, Welded.Electrode.E70.key());
    }

    /** One refusal can hide the next, since the joint is looked at only once the section is sound. */
    private static MemberForm withoutWhatIsRefused(MemberForm form) {
        MemberForm cleared = form;
        for (FieldError error : form.check().errors()) {
            if (DISPENSABLE.matcher(error.field()).matches()) {
                cleared = cleared.with(error.field(), "");
            }
        }
        return cleared.typed().equals(form.typed()) ? form : withoutWhatIsRefused(cleared);
    }

    private static MemberForm ifBlank(MemberForm form, Field<?> field, String text) {
        return form.text(field.path()).isBlank() ? form.with(field.path(), text) : form;
    }

    /** Whole millimetres are spelled alike in every language. */
    private static String whole(double millimetres) {
        return String.valueOf(Math.round(millimetres));
    }

    private static PartialMember partial(MemberForm form) {
        return PartialMember.of(FormState.of(form), Language.ENGLISH);
    }
}
