package tirante.app.web;

import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;
import org.springframework.web.util.UriComponents;
import tirante.engine.text.Decimals;
import tirante.engine.text.Language;
import tirante.engine.text.Message;

/** Gives templates messages and numbers in the request's language. They call it as {@code ${@text.…}}. */
@Component("text")
public class PageText {
    public Language language() {
        return Language.of(LocaleContextHolder.getLocale());
    }

    public String of(Message message) {
        return message.in(language());
    }

    public String fixed(double value, int digits) {
        return Decimals.fixed(value, digits, language());
    }

    public String plain(double value) {
        return Decimals.plain(value, language());
    }

    /** Returns the query string that shows the current page in another language. */
    public String switchTo(String languageTag) {
        UriComponents address = ServletUriComponentsBuilder.fromCurrentRequest()
                .replaceQueryParam("lang", languageTag)
                .build();
        return "?" + address.getQuery();
    }
}
