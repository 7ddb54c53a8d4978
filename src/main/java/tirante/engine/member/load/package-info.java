/** The force on a member, or the actions that combine into it. It may use only {@code text}. */
@NullMarked
package tirante.engine.member.load;

import org.jspecify.annotations.NullMarked;
