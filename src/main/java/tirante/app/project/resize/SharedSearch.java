package tirante.app.project.resize;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tirante.app.project.member.ListedMember;
import tirante.engine.catalog.Catalog;
import tirante.engine.design.Design;
import tirante.engine.design.DesignLimits;
import tirante.engine.design.DesignRequest;
import tirante.engine.design.Families;
import tirante.engine.design.Proposal;
import tirante.engine.design.family.Redesign;
import tirante.engine.design.family.Standardisation;
import tirante.engine.member.Member;
import tirante.engine.member.schema.Condition;
import tirante.engine.member.schema.ConnectionSchema;
import tirante.engine.member.schema.Field;
import tirante.engine.member.schema.InputSchema;
import tirante.engine.member.schema.MemberSchema;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.nbr8800.Nbr8800;
import tirante.engine.section.Profile;
import tirante.engine.text.InvalidInputException;
import tirante.engine.text.Message;
import tools.jackson.databind.node.ObjectNode;

/** Members that differ only in what is to be redesigned, and so share one search. */
final class SharedSearch {

    /**
     * A member before the resize, without its sheet.
     *
     * @param metres its length over all its pieces
     * @param unmet the member, when it does not pass within the limits
     */
    record CurrentMember(
            ListedMember listed,
            Profile profile,
            double metres,
            @Nullable Member unmet) {

        /** Returns one component of its section, as the catalogue or a list of stock has it. */
        Profile component() {
            return componentOf(profile);
        }
    }

    private final ObjectNode reopened;
    private final Families.Line line;
    private final List<CurrentMember> members;
    private List<Profile> allowed = List.of();
    private List<Profile> lightest = List.of();
    private @Nullable DesignRequest request;
    private @Nullable Member best;
    private Message obstacle = Message.of("design.stopped");

    SharedSearch(ObjectNode reopened, Families.Line line, List<CurrentMember> members) {
        this.reopened = reopened;
        this.line = line;
        this.members = members;
    }

    /** Looks for the {@code most} lightest sections within the limits, and keeps the best member. */
    void run(DesignLimits limits, int most) {
        allowed = limits.sections();
        try {
            Redesign found = Redesign.of(reopened, limits.withLine(line), most);
            Design design = found.design();
            request = found.request();
            lightest = design.proposals().stream()
                    .map(proposal -> componentOf(proposal.calculation().profile()))
                    .toList();
            best = design.best().map(Proposal::member).orElse(null);
            design.obstacles().stream().findFirst().ifPresent(first -> obstacle = first.withSection());
        } catch (InvalidInputException impossible) {
            best = null;
            obstacle = impossible.errors().get(0).message();
        }
    }

    /** Allows only these sections from now on, and searches again if the best member has another. */
    void narrowTo(List<Profile> sections, DesignLimits limits) {
        allowed = sections;
        if (best != null && !sections.contains(lightest.get(0))) {
            run(limits.withSections(sections), 1);
        }
    }

    /** Gives up the search's result, so that its members keep their sections. */
    void discard() {
        best = null;
    }

    /** Returns a new search for the same members as single sections or as pairs, without what only the other kind has. */
    SharedSearch withCount(int count) {
        ObjectNode document = reopened.deepCopy();
        for (Field<?> field : InputSchema.FIELDS) {
            boolean lapses = field.conditions().contains(count == 1 ? Condition.PAIR : Condition.SINGLE_ANGLE)
                    || field == ConnectionSchema.SHEAR_PLANES;
            if (lapses && document.at(field.pointer().head()) instanceof ObjectNode parent) {
                parent.remove(field.name());
            }
        }
        if (count == 1) {
            document.withObjectProperty("section").remove("count");
        } else {
            document.withObjectProperty("section").put("count", count);
        }
        return new SharedSearch(document, line, members);
    }

    /** Returns 2 if it looks for pairs, and otherwise 1. */
    int count() {
        return MemberSchema.COUNT.valueIn(reopened).asInt(1);
    }

    /** Call it only when the search has a result. */
    Standardisation.Need need() {
        return new Standardisation.Need(
                Objects.requireNonNull(request),
                count() * members.stream().mapToDouble(CurrentMember::metres).sum(),
                lightest);
    }

    /** Whether one of its members may keep the section that it has. */
    boolean allowsSectionOf(CurrentMember member) {
        return member.profile().count() == count() && (allowed.isEmpty() || allowed.contains(member.component()));
    }

    List<CurrentMember> members() {
        return members;
    }

    boolean isSolved() {
        return best != null;
    }

    Optional<Calculation> best() {
        return Optional.ofNullable(best).map(Nbr8800::check);
    }

    Message obstacle() {
        return obstacle;
    }

    private static Profile componentOf(Profile profile) {
        String designation = profile.designation();
        return designation == null ? Profile.computed(null, profile.shape()) : Catalog.component(designation);
    }
}
