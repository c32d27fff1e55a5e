name: Deploy

# Off until the repository variable AWS_DEPLOY_ROLE names a role: see docs/aws.md.
on:
  workflow_run:
    workflows: [Test]
    types: [completed]
    branches: [main]

permissions:
  contents: read

concurrency: deploy

jobs:
  deploy:
    # A pull request from a fork's own main also matches the branch filter, so only a push counts.
    if: >-
      vars.AWS_DEPLOY_ROLE != ''
      && github.event.workflow_run.conclusion == 'success'
      && github.event.workflow_run.event == 'push'
    runs-on: ubuntu-latest
    timeout-minutes: 30
    permissions:
      contents: read
      id-token: write
    steps:
      - uses: actions/checkout@v4
        with:
          ref: ${{ github.event.workflow_run.head_sha }}
      - uses: actions/setup-node@v4
        with:
          node-version: 24
          cache: npm
      - run: npm ci
      - uses: aws-actions/configure-aws-credentials@v4
        with:
          role-to-assume: ${{ vars.AWS_DEPLOY_ROLE }}
          aws-region: ${{ vars.AWS_REGION }}
      - run: npx cdk deploy --all --context env="$PITCHLAKE_ENV" --require-approval never
        env:
          PITCHLAKE_ENV: ${{ vars.PITCHLAKE_ENV || 'prod' }}
