func main()
    families : @{[Text]:[Text]=[]}
    for word in ["listen", "stone", "silent", "tomo", "notes", "enlist", "moot"]
        families[word.split().sorted()] ++= [word]

    for family in families.values
        say(" ".join(family))
