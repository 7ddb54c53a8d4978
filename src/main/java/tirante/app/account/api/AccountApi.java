package tirante.app.account.api;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.function.Function;
import org.springframework.http.HttpStatus;
import org.springframework.validation.BindingResult;
import org.springframework.validation.DirectFieldBindingResult;
import org.springframework.validation.Validator;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import tirante.app.account.AccountForms.OptionalNameForm;
import tirante.app.account.AccountForms.SignUpForm;
import tirante.app.account.People;
import tirante.app.account.Person;
import tirante.app.account.VerifiedLogin;
import tirante.app.account.access.ApiTokens;
import tirante.app.account.access.Passwords;
import tirante.app.account.access.SignUps;
import tirante.app.account.security.Bearer;
import tirante.app.account.team.Teams;
import tirante.app.web.Forms;

@RestController
@RequestMapping("/api/v1")
@Tag(name = "Accounts")
class AccountApi {
    @Schema(requiredProperties = {"name", "email", "password"})
    record AccountRequest(
            String name,
            String email,

            @Schema(description = "From 8 characters to 72 bytes")
            String password) {}

    record Account(
            UUID id,
            String name,
            String email,
            @Schema(description = "The team of their own") UUID team) {}

    @Schema(requiredProperties = {"email", "password"})
    record TokenRequest(
            String email,
            String password,
            @Schema(description = "What the token is for") String name) {}

    record Token(
            @Schema(description = "Shown only this once") String token) {}

    record TeamEntry(
            UUID id,
            String name,

            @Schema(
                    description = "The caller's role",
                    allowableValues = {"owner", "engineer", "viewer"})
            String role) {}

    record TeamList(List<TeamEntry> items) {}

    private final SignUps signUps;
    private final People people;
    private final Passwords passwords;
    private final ApiTokens tokens;
    private final Teams teams;
    private final Validator validator;

    AccountApi(
            SignUps signUps, People people, Passwords passwords, ApiTokens tokens, Teams teams, Validator validator) {
        this.signUps = signUps;
        this.people = people;
        this.passwords = passwords;
        this.tokens = tokens;
        this.teams = teams;
        this.validator = validator;
    }

    @Operation(
            summary = "Make an account, with a team of its own",
            requestBody =
                    @RequestBody(
                            required = true,
                            content = @Content(schema = @Schema(implementation = AccountRequest.class))))
    @ApiResponse(responseCode = "201", description = "The account")
    @ApiResponse(responseCode = "403", description = "Sign-up is by invitation")
    @ApiResponse(responseCode = "429", description = "Too many sign-ups from this address; try again in 15 minutes")
    @ApiResponse(responseCode = "422", description = "A field is wrong, or the email has an account")
    @PostMapping("/accounts")
    @ResponseStatus(HttpStatus.CREATED)
    Account signUp(HttpServletRequest request) throws IOException {
        signUps.requireOpen();
        Function<String, String> field = TextFields.read(request, List.of("name", "email", "password"), List.of());
        VerifiedLogin login = signUps.signUp(
                valid(new SignUpForm(field.apply("name"), field.apply("email"), field.apply("password"))),
                request.getRemoteAddr());
        Person person = people.withLogin(login).orElseThrow();
        return new Account(person.id(), person.name(), person.email(), person.ownTeam());
    }

    @Operation(
            summary = "Get a token, to send as Authorization: Bearer",
            description = "It lasts until it is revoked, the password changes or the account is disabled.",
            requestBody =
                    @RequestBody(
                            required = true,
                            content = @Content(schema = @Schema(implementation = TokenRequest.class))))
    @ApiResponse(responseCode = "201", description = "The token")
    @ApiResponse(responseCode = "401", description = "Wrong email or password, or a disabled account")
    @ApiResponse(responseCode = "429", description = "Too many failures; try again in 15 minutes")
    @PostMapping("/tokens")
    @ResponseStatus(HttpStatus.CREATED)
    Token issueToken(HttpServletRequest request) throws IOException {
        Function<String, String> field = TextFields.read(request, List.of("email", "password"), List.of("name"));
        VerifiedLogin login = passwords.verify(field.apply("email"), field.apply("password"), request.getRemoteAddr());
        return new Token(tokens.issue(
                login, valid(new OptionalNameForm(field.apply("name"))).name()));
    }

    @Operation(summary = "Revoke the token that this request carries")
    @DeleteMapping("/tokens/current")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void revokeToken(Person person, HttpServletRequest request) {
        Bearer.token(request).ifPresent(secret -> tokens.revokeBySecret(person, secret));
    }

    @Operation(summary = "List the caller's teams, their own first")
    @GetMapping("/teams")
    TeamList teams(Person person) {
        return new TeamList(teams.of(person).stream()
                .map(team ->
                        new TeamEntry(team.id(), team.name(), team.role().name().toLowerCase(Locale.ROOT)))
                .toList());
    }

    /** Applies the pages' rules. {@link TextFields} reads the body, so Spring has no {@code @Valid} parameter here. */
    private <T> T valid(T form) {
        BindingResult validation = new DirectFieldBindingResult(form, "form");
        validator.validate(form, validation);
        Forms.requireValid(validation);
        return form;
    }
}
