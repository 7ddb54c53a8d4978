package tirante.app.calculator.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tirante.engine.design.Design;
import tirante.engine.design.DesignRequest;
import tirante.engine.design.Obstacle;
import tirante.engine.formula.Printing;
import tirante.engine.formula.Units;
import tirante.engine.member.Shape;
import tirante.engine.section.Profile;
import tirante.engine.sheet.CheckId;
import tirante.engine.text.Decimals;

/**
 * A search's outcome, in the reader's language.
 *
 * @param lighter every section lighter than the last proposal, heaviest first
 */
public record DesignView(
        boolean wholeFamily,
        List<ProposalView> proposals,
        @Nullable Reason nextLighter,
        List<Reason> lighter,
        List<Reason> obstacles,
        boolean stopped,
        boolean tooSlender) {
    private static final int MOST_LISTED = 40;

    /** Why a section fails. The section and the mass are empty when the reason holds for every section. */
    public record Reason(String section, String mass, String text) {}

    static DesignView of(DesignRequest request, Design design, Printing printing) {
        // A joint's dimensions are typed in mm, whatever the sheet prints.
        Printing inMillimetres = new Printing(printing.language(), Units.MM);
        List<Obstacle> lighter = new ArrayList<>(design.proposals().isEmpty() ? List.of() : design.rejected());
        Collections.reverse(lighter);
        boolean slenderRod = request.shape() == Shape.Kind.ROUND_BAR
                && Stream.concat(design.nextLighter().stream(), design.obstacles().stream())
                        .anyMatch(obstacle -> obstacle.check() == CheckId.SLENDERNESS);
        return new DesignView(
                request.wholeFamily(),
                design.proposals().stream()
                        .map(proposal -> ProposalView.of(proposal.calculation(), printing))
                        .toList(),
                design.nextLighter()
                        .map(obstacle -> reason(obstacle, inMillimetres))
                        .orElse(null),
                lighter.stream()
                        .limit(MOST_LISTED)
                        .map(obstacle -> reason(obstacle, inMillimetres))
                        .toList(),
                design.obstacles().stream()
                        .map(obstacle -> reason(obstacle, inMillimetres))
                        .toList(),
                design.stopped(),
                slenderRod);
    }

    private static Reason reason(Obstacle obstacle, Printing printing) {
        Profile profile = obstacle.profile();
        String text = printing.text(obstacle.reason());
        return profile == null
                ? new Reason("", "", text)
                : new Reason(
                        profile.name(printing.language()),
                        Decimals.fixed(profile.mass(), 2, printing.language()),
                        text);
    }
}
