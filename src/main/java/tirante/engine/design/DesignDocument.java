package tirante.engine.design;

import tirante.engine.formula.Printing;
import tirante.engine.formula.Units;
import tirante.engine.member.document.MemberDocument;
import tirante.engine.section.Profile;
import tirante.engine.sheet.CheckId;
import tirante.engine.sheet.ResultDocument;
import tirante.engine.text.Language;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** A design as the API's answer. */
public final class DesignDocument {
    private DesignDocument() {}

    public static ObjectNode of(Design design, Language language) {
        Printing printing = new Printing(language, Units.MM);
        ObjectNode answer = JsonNodeFactory.instance.objectNode();
        ArrayNode candidates = answer.putArray("candidates");
        design.proposals().forEach(proposal -> write(proposal, candidates.addObject(), language));
        design.alternatives().forEach((kind, proposal) -> {
            ObjectNode alternative = answer.putObject(kind.key());
            write(proposal, alternative, language);
            design.massSavedBy(proposal).ifPresent(saved -> alternative.put("massSaved", saved));
        });
        ArrayNode hints = answer.putArray("hints");
        design.hints().forEach((id, hint) -> hints.addObject().put("id", id).put("message", printing.text(hint)));
        design.nextLighter().ifPresent(obstacle -> write(obstacle, answer.putObject("nextLighter"), printing));
        ArrayNode obstacles = answer.putArray("obstacles");
        design.obstacles().forEach(obstacle -> write(obstacle, obstacles.addObject(), printing));
        return answer.put("stopped", design.stopped());
    }

    private static void write(Proposal proposal, ObjectNode node, Language language) {
        node.put("mass", proposal.mass());
        node.set("member", MemberDocument.write(proposal.member()));
        node.set("result", ResultDocument.of(proposal.calculation().sheet(), language));
    }

    private static void write(Obstacle obstacle, ObjectNode node, Printing printing) {
        Profile profile = obstacle.profile();
        if (profile != null) {
            node.put("section", profile.name(printing.language())).put("mass", profile.mass());
        }
        CheckId check = obstacle.check();
        if (check != null) {
            node.put("check", check.key());
        }
        node.put("reason", printing.text(obstacle.reason()));
    }
}
