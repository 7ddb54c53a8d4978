package tirante.app.calculator.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tirante.engine.joint.HoleGroup;
import tirante.engine.joint.JointLayout;
import tirante.engine.member.Span;
import tirante.engine.member.connection.Bolted;
import tirante.engine.member.connection.ConnectedElements;
import tirante.engine.member.connection.Connection;
import tirante.engine.member.connection.Gusset;
import tirante.engine.member.connection.HolePattern;
import tirante.engine.member.connection.Welded;
import tirante.engine.member.material.Steel;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.sheet.Sign;
import tirante.engine.text.Message;

/** A proposal's joint in a few lines. A fact's key is that of its label, and {@code <key>.value} is its pattern. */
final class JointFacts {
    private final List<Message> facts = new ArrayList<>();

    private JointFacts() {}

    static List<Message> of(Calculation calculation) {
        JointFacts joint = new JointFacts();
        Connection connection = calculation.member().connection();
        Message type = connection.type().label();
        boolean choice = !calculation
                .profile()
                .kind()
                .connectedElements(connection.type())
                .isEmpty();
        joint.add("joint", choice ? List.of(type, calculation.joint().through().label()) : type);
        switch (connection.type()) {
            case BOLTED -> joint.bolts((Bolted) connection, calculation.joint());
            case WELDED -> joint.welds((Welded) connection, calculation.joint().through() == ConnectedElements.LEG);
            case PIN -> joint.pin((Connection.Pin) connection);
            case BUTT, THREADED, CONTINUOUS, UNKNOWN -> {}
        }
        Gusset gusset = connection.gusset();
        if (gusset != null) {
            joint.gusset(gusset);
        }
        if (calculation.profile().pair()) {
            joint.add("gap", calculation.profile().gap());
            joint.spacers(calculation);
        }
        return joint.facts;
    }

    /** How the spacers are fastened matters only in a strut. */
    private void spacers(Calculation calculation) {
        Span span = calculation.member().span();
        int count = Objects.requireNonNullElse(span.spacers(), 0);
        Double length = span.length();
        if (count > 0 && length != null && calculation.sheet().isCheckedIn(Sign.COMPRESSION)) {
            Message fastening = Message.of(
                    "design.fact.connectors." + span.strut().connectors().key());
            add("strut-spacers", count, Math.rint(length / (count + 1)), fastening);
        } else {
            add("spacers", count);
        }
    }

    private void gusset(Gusset gusset) {
        List<Object> parts = new ArrayList<>();
        Double width = gusset.width();
        parts.add(
                width == null
                        ? Message.of("design.fact.gusset.thick", gusset.t())
                        : Message.of("design.fact.gusset.wide", width, gusset.t()));
        if (gusset.steel() instanceof Steel.Named steel) {
            parts.add(steel.name());
        }
        add("gusset", parts);
        addIfKnown("gusset-end", gusset.end());
        addIfKnown("free-length", gusset.freeLength());
    }

    private void bolts(Bolted bolted, JointLayout layout) {
        add(
                "bolts",
                layout.bolts(),
                bolted.bolt().size().label(),
                bolted.bolt().grade().key());
        if (bolted.pattern() instanceof HolePattern.Grid grid) {
            if (grid.lines() > 1) {
                add("lines", grid.lines(), grid.perLine(), Objects.requireNonNull(grid.gauge()));
            }
            addIfKnown("pitch", grid.pitch());
            addIfKnown("end", grid.end());
            HoleGroup holes = layout.holes().get(0);
            if (layout.through() == ConnectedElements.LEG && holes.edgeKnown()) {
                add("gauge", Math.round(holes.element().width() - holes.greatestY()), holes.leastY());
            } else {
                addIfKnown("edge", grid.edge());
            }
        }
        if (bolted.webPattern() instanceof HolePattern.Grid web) {
            add("web", web.lines(), web.perLine());
        }
    }

    private void welds(Welded welded, boolean heelAndToe) {
        if (welded.leg() != null && welded.electrode() != null) {
            add("fillet", welded.leg(), welded.electrode().key());
        }
        if (!welded.longitudinal().isEmpty()) {
            add(heelAndToe ? "balanced" : "fillets", welded.longitudinal().toArray());
        }
        addIfKnown("transverse", welded.transverse());
    }

    private void pin(Connection.Pin pin) {
        add("pin", pin.diameter(), pin.hole());
        add("end", pin.end());
        Optional.ofNullable(pin.fork()).ifPresent(fork -> add("fork", fork.t(), fork.gap()));
    }

    private void addIfKnown(String key, @Nullable Double length) {
        if (length != null) {
            add(key, length);
        }
    }

    private void add(String key, Object... values) {
        facts.add(Message.of("design.fact." + key, values));
    }
}
