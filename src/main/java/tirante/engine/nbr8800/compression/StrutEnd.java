package tirante.engine.nbr8800.compression;

import java.util.Objects;
import tirante.engine.member.Shape;
import tirante.engine.member.connection.Bolted;
import tirante.engine.member.connection.ConnectedElements;
import tirante.engine.member.connection.Connection;
import tirante.engine.member.connection.Welded;
import tirante.engine.section.Profile;

/**
 * What a strut's own checks need to know of its end connection.
 *
 * @param boltsInLine the most bolts that stand one behind the other, and 0 in a joint that is not bolted
 */
public record StrutEnd(Profile profile, Connection connection, ConnectedElements through, int boltsInLine) {

    private boolean isSingleAngle() {
        return profile.kind() == Shape.Kind.ANGLE && !profile.pair();
    }

    boolean isOneLegOfAngle() {
        return isSingleAngle() && through == ConnectedElements.LEG;
    }

    /** Whether it is a single angle that may yet turn out to be held by one leg. */
    boolean isUnknownOnAngle() {
        return isSingleAngle() && connection instanceof Connection.Unknown;
    }

    /** Whether the force comes in beside the centroid, on a shape that has no rule for it. */
    boolean isEccentric() {
        boolean lapped = connection instanceof Welded
                || (connection instanceof Bolted bolted
                        && Objects.requireNonNullElse(bolted.bolt().planes(), 1) == 1);
        return lapped
                && !profile.pair()
                && switch (profile.kind()) {
                    case PLATE -> true;
                    case CHANNEL -> through == ConnectedElements.WEB;
                    case TEE -> through == ConnectedElements.FLANGES;
                    case ANGLE, I, ROUND_TUBE, RECT_TUBE, ROUND_BAR -> false;
                };
    }
}
