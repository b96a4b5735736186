namespace Coexist.Tests;

public class DipoleMomentTests
{
    [Fact]
    public void The_dipole_moment_with_margins_is_that_of_the_web_with_species_repeated() =>
        Expect.Close(
            Nestedness.DipoleMoment(Webs.Of("1111 1111 1110 1100")),
            Nestedness.DipoleMoment(Webs.Of("111 110 100"), [2, 1, 1, 2, 1, 1]),
            1e-12
        );
}
