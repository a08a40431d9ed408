using Ferite.Languages.Tests.Support;
using Ferite.Runtime;
using Microsoft.Scripting;

namespace Ferite.Languages.Tests;

/// <summary>A script with a word replaced, dropped or repeated must run, or fail with an error of the language.</summary>
internal sealed class DamagedScriptTests
{
    private const int Variants = 400;

    private const string Fype = """
        my a = 3 , b = "7x" , c = 0.5 ; proc p { my d = a * ( b + c ) ; undef q ; func q { put neg d :< 2 ; } }
        while a > 0 { p ; q ; a = a - 1 ; if defined d { say string d / b ; } } ifnot fork { exit integer c ; } until yes { ln ; } say no gc xor not double a ; end ;
        """;

    private const string Scribble = """
        package sys := import ( "sys" ) ; type T := struct { n : int , next : T , all : array ( T ) }
        func F ( t : T , f : float32 ) : int { if t = nil or f < 0.5f then return 0 ; else return t -> n + F ( t -> next , - f ) ; }
        func G ( b : bool ) { while b and true do { b := ! b ; return ; } }
        func main ( ) { var t := T { 1 , nil , [ 2 ] T } ; var s : string := "x" ; for var i := 0 ; i < len ( t -> all ) ; i ++ do
        { t -> all [ i ] := t ; G ( false ) ; sys . Log ( sys . String ( 6 / F ( t , 1f ) * t -> n ) ) ; } }
        """;

    [Test]
    public void FypeNeverBreaks() => Damage(Fype, Session.Fype);

    [Test]
    public void ScribbleNeverBreaks() => Damage(Scribble, Session.Scribble);

    private static void Damage(string script, Func<EngineOptions, Session> start)
    {
        var options = new EngineOptions { MaxSteps = 200 };
        Assert.That(start(options).Run(script).Output, Is.Not.Empty);
        string[] words = script.Split([' ', '\n']);
        var random = new Random(1);
        for (int variant = 0; variant < Variants; variant++)
        {
            string[] damaged = [.. words];
            int place = random.Next(words.Length);
            string other = words[random.Next(words.Length)];
            damaged[place] = random.Next(4) switch { 0 => "", 1 => $"{other} {words[place]}", _ => other };
            string text = string.Join(' ', damaged);
            try
            {
                start(options).Run(text);
            }
            catch (Exception failure)
            {
                Assert.That(failure, Is.TypeOf<SyntaxErrorException>().Or.TypeOf<ScriptException>().Or.TypeOf<FeriteLimitException>(), text);
            }
        }
    }
}
