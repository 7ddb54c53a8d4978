package tirante.app.calculator.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tirante.engine.design.Design;
import tirante.engine.design.DesignRequest;
import tirante.engine.design.Obstacle;
import tirante.engine.design.Proposal;
import tirante.engine.formula.Printing;
import tirante.engine.formula.Units;
import tirante.engine.section.Profile;
import tirante.engine.text.Decimals;
import tirante.engine.text.Language;
import tirante.engine.text.Message;

/**
 * A search's outcome, in the reader's language.
 *
 * @param title the key of the heading
 * @param firstBadge the key of the label that says why the first proposal is first
 * @param lighter sections lighter than the last proposal, heaviest first
 */
public record DesignView(
        String title,
        String firstBadge,
        List<ProposalView> proposals,
        List<String> hints,
        @Nullable Alternative pretensioned,
        @Nullable Alternative lightest,
        @Nullable Reason nextLighter,
        List<Reason> lighter,
        List<Reason> obstacles,
        boolean stopped) {
    private static final int MOST_LISTED = 40;

    /** Why a section fails. The section and the mass are empty when the reason holds for every section. */
    public record Reason(String section, String mass, String text) {}

    /**
     * A lighter member that the request rules out.
     *
     * @param saving how much less it weighs than the first proposal, or empty when there is none
     */
    public record Alternative(ProposalView member, String saving) {}

    static DesignView of(DesignRequest request, Design design, Printing printing) {
        // A joint's dimensions are typed in mm, whatever the sheet prints.
        Printing inMillimetres = new Printing(printing.language(), Units.MM);
        List<Obstacle> lighter = new ArrayList<>(design.proposals().isEmpty() ? List.of() : design.rejected());
        Collections.reverse(lighter);

        return new DesignView(
                title(request, design),
                firstBadge(request, design),
                design.proposals().stream()
                        .map(proposal -> ProposalView.of(proposal.calculation(), printing))
                        .toList(),
                design.hints().values().stream().map(inMillimetres::text).toList(),
                alternative(design, Design.Alternative.PRETENSIONED, printing),
                alternative(design, Design.Alternative.LIGHTEST, printing),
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
                design.stopped());
    }

    private static String title(DesignRequest request, Design design) {
        if (design.proposals().isEmpty()) {
            return "design.none";
        }
        if (!request.wholeFamily()) {
            return "design.joints";
        }
        return request.limits().common() ? "design.proposals.common" : "design.proposals";
    }

    private static String firstBadge(DesignRequest request, Design design) {
        if (design.alternatives().containsKey(Design.Alternative.PRETENSIONED)) {
            return "design.not-pretensioned";
        }
        if (!request.wholeFamily()) {
            return "design.simplest";
        }
        return request.limits().common() ? "design.recommended" : "design.lightest";
    }

    private static @Nullable Alternative alternative(Design design, Design.Alternative kind, Printing printing) {
        Proposal lighter = design.alternatives().get(kind);
        if (lighter == null) {
            return null;
        }
        Language language = printing.language();
        String saving = design.massSavedBy(lighter)
                .map(saved -> Message.of(
                                "design.saving",
                                Decimals.fixed(saved, 2, language),
                                Decimals.fixed(100 * saved / (lighter.mass() + saved), 0, language))
                        .in(language))
                .orElse("");
        return new Alternative(ProposalView.of(lighter.calculation(), printing), saving);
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
