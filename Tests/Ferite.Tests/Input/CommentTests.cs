using Ferite.Tests.Support;

namespace Ferite.Tests.Input;

public class CommentTests
{
    [TestCase("/* p(0); //*/ p(1);", "1")]
    [TestCase("/* p(0); ///*/ p(1);", "1")]
    [TestCase("//*\np(0);\n//*/\np(1);", "0 1")]
    [TestCase("/* http://*.example */ p(1);", "1")]
    [TestCase("/* a /* b */ p(0); */ p(1);", "1")]
    [TestCase("/* /* a *//* b */ p(0); */ p(1);", "1")]
    [TestCase("/*/* a */ p(0); */ p(1);", "1")]
    public void BlockCommentsEndWhereTheOriginalEndsThem(string script, string expected) => Scripts.Expect(script, expected);
}
