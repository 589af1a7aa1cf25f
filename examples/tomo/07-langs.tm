# Langs: text that cannot be injected into

# Html is a text type of its own. Whatever is interpolated into it must pass through a convert.
lang Html
    convert(text:Text -> Html)
        return Html.from_text(text.translate({"&": "&amp;", "<": "&lt;", ">": "&gt;"}))

    convert(n:Int -> Html)
        return Html.from_text("$n")

struct Comment(author,body:Text, likes=0)
    func html(c:Comment -> Html)
        return $Html"<li><b>$(c.author)</b> $(c.body) ($(c.likes))</li>"

func publish(page:Html)
    say(page.text)

func main()
    comments := [
        Comment("Ada", "Tea & cake for all", likes=12)
        Comment("Mallory", "<script>steal()</script>")
    ]

    publish($Html"<ul>")
    for comment in comments
        # What is Html already is not escaped twice.
        publish($Html"  $(comment.html())")
    publish($Html"</ul>")

    # A plain text will not do. Remove the # to see the error:
    # publish("<p>$(comments[2]!.body)</p>")
