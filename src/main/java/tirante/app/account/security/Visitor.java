package tirante.app.account.security;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpStatus;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.stereotype.Component;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;
import tirante.app.account.Person;
import tirante.app.web.RefusedException;

/** Gives the logged-in person to templates as {@code ${@visitor.person}}, and to controllers as a parameter. */
@Component("visitor")
public class Visitor implements HandlerMethodArgumentResolver {
    public @Nullable Person person() {
        Authentication authentication = SecurityContextHolder.getContext().getAuthentication();
        return authentication != null && authentication.getPrincipal() instanceof Person person ? person : null;
    }

    /** Returns the address of the login page, set to come back to the page being shown. */
    public String loginAddress() {
        return ReturnAddresses.loginFrom(
                ServletUriComponentsBuilder.fromCurrentRequest().build());
    }

    @Override
    public boolean supportsParameter(MethodParameter parameter) {
        return parameter.nestedIfOptional().getNestedParameterType() == Person.class;
    }

    @Override
    public Object resolveArgument(
            MethodParameter parameter,
            @Nullable ModelAndViewContainer container,
            NativeWebRequest request,
            @Nullable WebDataBinderFactory binders) {
        Optional<Person> person = Optional.ofNullable(person());
        return parameter.getParameterType() == Optional.class
                ? person
                : person.orElseThrow(() -> new RefusedException(HttpStatus.UNAUTHORIZED, "problem.401.detail"));
    }
}
