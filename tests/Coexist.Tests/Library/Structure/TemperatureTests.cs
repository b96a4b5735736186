namespace Coexist.Tests;

public class TemperatureTests
{
    [Fact]
    public void Temperature_is_within_one_of_the_range_that_vegan_gives() =>
        Assert.All(Shared.Reference("null-models"), row =>
            Assert.InRange(
                Measure.Named("temperature").Of(Shared.Web(row.Network)).Value,
                row["temperature_lowest"] - 1,
                row["temperature_highest"] + 1
            )
        );
}
