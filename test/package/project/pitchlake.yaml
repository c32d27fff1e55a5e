models: models
