package rescert.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import rescert.cli.input.InputException;
import rescert.invariants.weierstrass.WeierstrassForm;
import rescert.kernel.Germ;
import rescert.kernel.algebra.Meter;
import rescert.kernel.algebra.Polynomial;
import rescert.kernel.algebra.RationalPolynomial;

/** {@code rescert weierstrass}: the apex form and the Weierstrass form, to a chosen order. */
final class WeierstrassCommand implements Command {
  private static final int MAX_ORDER = 100_000;
  private static final long STANDARD_WORK = 100_000_000;
  private static final Option ORDER =
      Option.valued("--order", "K", "go up to total degree K (default: 4 to 10 above the height)");
  private static final Option WORK =
      Option.valued(
          "--max-work", "N", "allow N operations on terms (default: " + STANDARD_WORK + ")");

  @Override
  public Usage usage() {
    return new Usage(
        "POLYNOMIAL",
        "Write a polynomial near the origin as a Weierstrass polynomial times a unit.",
        List.of(GermArguments.FILE, GermArguments.VARIABLES, ORDER, WORK, Option.JSON),
        "rescert weierstrass \"(x+x^2+z^2)^2-y^3\" --order 6");
  }

  @Override
  public ExitStatus run(Arguments arguments, Terminal terminal) {
    Germ germ = GermArguments.read(arguments, terminal);
    if (germ.polynomials().size() != 1) {
      throw new InputException("give one polynomial, not " + germ.polynomials().size());
    }
    RationalPolynomial f = germ.polynomials().get(0);
    int order = (int) arguments.integer(ORDER, 0, MAX_ORDER, WeierstrassForm.standardOrder(f));
    long budget = arguments.integer(WORK, 1, Long.MAX_VALUE, STANDARD_WORK);
    AtomicLong spent = new AtomicLong();
    LongConsumer before =
        Meter.listen(
            work -> {
              if (spent.addAndGet(work) > budget) {
                throw new InputException(
                    ("the series up to order " + order + " take more than " + budget)
                        + " operations; lower --order or raise --max-work");
              }
            });
    WeierstrassForm form;
    try {
      form = WeierstrassForm.of(f, germ.variables().size(), order);
    } finally {
      Meter.listen(before);
    }
    Output output = new Output(f, form, new Formulas(germ.variables()));
    terminal.out().print(arguments.has(Option.JSON) ? JsonLine.of(output) + "\n" : output.text());
    return ExitStatus.COMPLETE;
  }

  private record Output(RationalPolynomial f, WeierstrassForm form, Formulas formulas)
      implements JsonFields {
    private String primary() {
      return formulas.names().get(form.modification().primary());
    }

    String text() {
      List<String> linear = new ArrayList<>();
      List<String> change = new ArrayList<>();
      for (int v = 0; v < form.change().size(); v++) {
        String name = formulas.names().get(v);
        Polynomial image = form.modification().image(v);
        if (image.size() > 1) {
          linear.add(name + " -> " + formulas.polynomial(image));
        }
        if (form.change().get(v).numerator().size() > 1) {
          change.add(name + " -> " + formulas.polynomial(form.change().get(v)));
        }
      }
      String shift = formulas.polynomial(form.shift());
      String height =
          form.height() == 0
              ? "0 (the polynomial is not zero at the origin: it is a unit)"
              : form.height() + ", with the primary variable " + primary();
      return Summary.line("polynomial", formulas.polynomial(f))
          + Summary.line("height", height)
          + Summary.line("linear map", linear.isEmpty() ? "none" : String.join(", ", linear))
          + Summary.line("apex form", formulas.polynomial(form.apexForm()))
          + Summary.line(
              "shift",
              shift.equals("0") ? "none" : primary() + " -> " + primary() + " + (" + shift + ")")
          + Summary.line("change", change.isEmpty() ? "none" : String.join(", ", change))
          + Summary.line("weierstrass", formulas.polynomial(form.weierstrass()))
          + Summary.line("unit", formulas.polynomial(form.unit()))
          + Summary.line(
              "checked",
              "after the change, f = weierstrass * unit up to total degree " + form.order());
    }

    @Override
    public void write(JsonGenerator json) throws IOException {
      JsonLine.writeStrings(json, "input", List.of(formulas.polynomial(f)));
      JsonLine.writeStrings(json, "vars", formulas.names());
      json.writeNumberField("order", form.order());
      json.writeNumberField("height", form.height());
      json.writeStringField("primary", primary());
      json.writeObjectFieldStart("linear");
      for (int v = 0; v < form.change().size(); v++) {
        String image = formulas.polynomial(form.modification().image(v));
        json.writeStringField(formulas.names().get(v), image);
      }
      json.writeEndObject();
      json.writeStringField("apex_form", formulas.polynomial(form.apexForm()));
      json.writeStringField("shift", formulas.polynomial(form.shift()));
      json.writeObjectFieldStart("change");
      for (int v = 0; v < form.change().size(); v++) {
        json.writeStringField(formulas.names().get(v), formulas.polynomial(form.change().get(v)));
      }
      json.writeEndObject();
      json.writeStringField("weierstrass", formulas.polynomial(form.weierstrass()));
      json.writeStringField("unit", formulas.polynomial(form.unit()));
    }
  }
}
