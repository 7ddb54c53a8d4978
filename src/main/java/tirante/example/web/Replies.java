package tirante.example.web;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;
import tirante.text.FieldError;
import tirante.text.Language;
import tirante.text.Message;

/** What the instructors' forms have in common. */
final class Replies {
    private Replies() {}

    static Map<String, Message> byField(List<FieldError> errors) {
        return errors.stream()
                .collect(Collectors.toMap(FieldError::field, FieldError::message, (first, later) -> first));
    }

    static String done(RedirectAttributes redirect, Locale locale, String address, String noticeKey) {
        redirect.addFlashAttribute("notice", Message.of(noticeKey).in(Language.of(locale)));
        return "redirect:" + address;
    }

    /** With the host, to be sent to a class. */
    static String absolute(String path) {
        return ServletUriComponentsBuilder.fromCurrentContextPath().path(path).toUriString();
    }
}
