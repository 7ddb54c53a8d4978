package tirante.app.project.member;

import java.util.Optional;
import java.util.UUID;
import tirante.engine.member.Member;
import tirante.engine.member.RuleSet;
import tirante.engine.member.document.MemberDocument;
import tirante.engine.member.schema.MemberSchema;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.nbr8800.Nbr8800;
import tirante.engine.text.InvalidInputException;
import tirante.engine.text.Keyed;
import tools.jackson.databind.JsonNode;

/** A member with the document of its listed version. */
public record StoredMember(ListedMember listed, String document) {
    public UUID id() {
        return listed.id();
    }

    public int version() {
        return listed.version();
    }

    public String mark() {
        return listed.mark();
    }

    public String group() {
        return listed.group();
    }

    public int quantity() {
        return listed.quantity();
    }

    public Summary summary() {
        return listed.summary();
    }

    public JsonNode json() {
        return MemberDocument.parse(document);
    }

    /** Returns the rule set that the document names, even if the rest of it is rejected. */
    public RuleSet rules() {
        return MemberSchema.RULES.orDefault(
                Keyed.find(RuleSet.values(), MemberSchema.RULES.valueIn(json()).asString(""))
                        .orElse(null));
    }

    /** Returns the member, or nothing if the current reader rejects the document. */
    public Optional<Member> member() {
        return read(document);
    }

    /** Returns the calculation, or nothing if the current engine rejects the document. */
    public Optional<Calculation> calculation() {
        try {
            return Optional.of(check());
        } catch (InvalidInputException rejected) {
            return Optional.empty();
        }
    }

    /** Returns the calculation, or throws {@link InvalidInputException} if the current engine rejects the document. */
    public Calculation check() {
        return Nbr8800.check(json());
    }

    static Optional<Member> read(String document) {
        try {
            return Optional.of(MemberDocument.read(document));
        } catch (InvalidInputException rejected) {
            return Optional.empty();
        }
    }
}
