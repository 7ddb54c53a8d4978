package tirante.engine.member;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tirante.engine.member.connection.Connection;
import tirante.engine.member.load.Demand;
import tirante.engine.member.material.Steel;
import tirante.engine.text.Keyed;

/**
 * The member document. Lengths are mm, areas mm², stresses MPa, forces kN, line loads kN/m and moments kN·m.
 *
 * @param role is set when the member is of a kind that the minimum connection force exempts
 * @param assumed has the paths of the fields that customary detailing filled in, and that nobody has changed since
 */
public record Member(
        RuleSet rules,
        Section section,
        Steel steel,
        Span span,
        @Nullable Demand demand,
        Connection connection,
        List<Opening> openings,
        @Nullable Role role,
        List<String> assumed) {

    /** The uses that 6.1.5.2 exempts from the minimum connection force. */
    public enum Role implements Keyed {
        LACING,
        GIRT,
        PURLIN
    }

    public Member withRules(RuleSet other) {
        return new Member(other, section, steel, span, demand, connection, openings, role, assumed);
    }

    public Member withSection(Section other) {
        return new Member(rules, other, steel, span, demand, connection, openings, role, assumed);
    }

    public Member withSpan(Span other) {
        return new Member(rules, section, steel, other, demand, connection, openings, role, assumed);
    }

    public Member withDemand(@Nullable Demand other) {
        return new Member(rules, section, steel, span, other, connection, openings, role, assumed);
    }

    public Member withConnection(Connection other) {
        return new Member(rules, section, steel, span, demand, other, openings, role, assumed);
    }
}
