"""The declaration of each method: a module or package here is found by being here."""
