package tirante.app.web;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.stereotype.Component;
import tirante.engine.text.Language;

/** Writes dates and times in the zone of {@code tirante.time-zone}. Templates call it as {@code @times}. */
@Component("times")
public class Times {
    private static final DateTimeFormatter BRAZILIAN = DateTimeFormatter.ofPattern("dd/MM/yyyy HH:mm");
    private static final DateTimeFormatter ISO = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm");

    private final ZoneId zone;

    Times(@Value("${tirante.time-zone:America/Sao_Paulo}") ZoneId zone) {
        this.zone = zone;
    }

    public ZoneId zone() {
        return zone;
    }

    public LocalDate day(Instant instant) {
        return LocalDate.ofInstant(instant, zone);
    }

    /** Writes a date and a time in the format of the request's language. */
    public String of(Instant instant) {
        return of(instant, zone);
    }

    /** Does the same in a zone that someone chose, such as that of a deadline. */
    public String of(Instant instant, ZoneId chosen) {
        boolean english = Language.of(LocaleContextHolder.getLocale()) == Language.ENGLISH;
        return (english ? ISO : BRAZILIAN).format(instant.atZone(chosen));
    }
}
