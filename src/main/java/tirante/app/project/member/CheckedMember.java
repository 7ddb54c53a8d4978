package tirante.app.project.member;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import tirante.app.project.Marks;
import tirante.app.storage.Sha256;
import tirante.engine.member.Member;
import tirante.engine.member.document.MemberDocument;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.nbr8800.Nbr8800;
import tirante.engine.text.FieldError;
import tirante.engine.text.InvalidInputException;
import tools.jackson.databind.JsonNode;

/**
 * A member that is ready to be stored. It keeps no sheet, so that tens of thousands fit in memory.
 *
 * @param group empty for none; null when it is not stated, so that a stored member keeps the one it has
 * @param digestWithoutGroup a hash of the mark, the quantity and the inputs, which ignores how the document spells them
 */
public record CheckedMember(
        String mark, int quantity, @Nullable String group, String document, Summary summary, long digestWithoutGroup) {
    public static final int MOST_PIECES = 100_000;

    private static final Logger LOG = LoggerFactory.getLogger(CheckedMember.class);

    /** Checks a member. Every {@code of} method throws {@link InvalidInputException} with all that is wrong. */
    public static CheckedMember of(String mark, int quantity, Member member) {
        return checked(mark, quantity, () -> Nbr8800.check(member), null);
    }

    public static CheckedMember of(String mark, int quantity, Calculation calculation) {
        return checked(mark, quantity, () -> calculation, null);
    }

    /** Checks a document, and keeps it as it was written. */
    public static CheckedMember of(String mark, int quantity, JsonNode document) {
        return checked(mark, quantity, () -> Nbr8800.check(document), document);
    }

    /** Keeps a document as it was written, when the caller already has its calculation. */
    public static CheckedMember of(String mark, int quantity, JsonNode document, Calculation calculation) {
        return checked(mark, quantity, () -> calculation, document);
    }

    /** Checks a stored document again. If the current engine rejects it, it is kept and listed as not checked. */
    public static CheckedMember stored(String mark, int quantity, String document) {
        try {
            return of(mark, quantity, MemberDocument.parse(document));
        } catch (RuntimeException notChecked) {
            // One member on which the engine fails must not keep its whole project from opening after an upgrade.
            if (!(notChecked instanceof InvalidInputException)) {
                LOG.error("The stored member {} could not be checked", mark, notChecked);
            }
            return new CheckedMember(
                    mark, quantity, null, document, Summary.NOT_CHECKED, digest(mark, quantity, document));
        }
    }

    /** Returns it in this group, or in none if the name is blank. Throws {@link InvalidInputException} on a long name. */
    public CheckedMember inGroup(String name) {
        InvalidInputException.throwIfAny(errorsOfGroup(name));
        return new CheckedMember(mark, quantity, Marks.typed(name), document, summary, digestWithoutGroup);
    }

    public String groupOrNone() {
        return Objects.requireNonNullElse(group, "");
    }

    /** Returns a hash of all its content. With no group, that is the hash that versions before groups stored. */
    public long digest() {
        return groupOrNone().isEmpty()
                ? digestWithoutGroup
                : digest(groupOrNone(), 0, Long.toString(digestWithoutGroup));
    }

    public static List<FieldError> errorsOfGroup(String name) {
        return Marks.typed(name).length() > Marks.LONGEST
                ? List.of(FieldError.of("group", "error.text-length", Marks.LONGEST))
                : List.of();
    }

    /** Returns the member, or nothing if the current reader rejects the document. */
    public Optional<Member> member() {
        return StoredMember.read(document);
    }

    /** Returns what is wrong with a mark and a quantity. */
    public static List<FieldError> errorsOf(String mark, int quantity) {
        List<FieldError> errors = new ArrayList<>();
        String clean = Marks.clean(mark);
        if (clean.isEmpty()) {
            errors.add(FieldError.of("mark", "error.required"));
        } else if (clean.length() > Marks.LONGEST) {
            errors.add(FieldError.of("mark", "error.text-length", Marks.LONGEST));
        }
        if (quantity < 1 || quantity > MOST_PIECES) {
            errors.add(FieldError.of("quantity", "project.error.quantity", MOST_PIECES));
        }
        return errors;
    }

    private static CheckedMember checked(
            String mark, int quantity, Supplier<Calculation> engine, @Nullable JsonNode written) {
        List<FieldError> errors = errorsOf(mark, quantity);
        Calculation calculation;
        try {
            calculation = engine.get();
        } catch (InvalidInputException invalid) {
            errors.addAll(invalid.errors());
            throw new InvalidInputException(errors);
        }
        InvalidInputException.throwIfAny(errors);
        String clean = Marks.clean(mark);
        String canonical = MemberDocument.write(calculation.member()).toString();
        return new CheckedMember(
                clean,
                quantity,
                null,
                written == null ? canonical : written.toString(),
                Summary.of(calculation),
                digest(clean, quantity, canonical));
    }

    private static long digest(String mark, int quantity, String document) {
        return ByteBuffer.wrap(Sha256.of(mark + '\n' + quantity + '\n' + document))
                .getLong();
    }
}
