from django.db import models

from agencies.models.base import Setting


class MedicalQuestion(Setting):
    """What fire and ambulance need to know when an officer asks for them."""

    preset_table = "medical_questions"
    preset_key = "code"

    class Answer(models.TextChoices):
        TEXT = "text"
        YES_NO = "yes_no", "Yes or no"
        AGE = "age", "The patient's age"
        COMPLAINT = "complaint", "The complaint, as an illness or an injury"
        RESPONSE = "response", "Yes or no to lights and siren"

    class Nature(models.TextChoices):
        ILLNESS = "illness"
        INJURY = "injury"

    order = models.PositiveSmallIntegerField()
    code = models.SlugField(max_length=30, db_index=False, help_text="Its name in the API.")
    text = models.CharField("question", max_length=200)
    answer = models.CharField(max_length=10, choices=Answer, default=Answer.YES_NO)
    only_for = models.CharField(max_length=10, choices=Nature, blank=True)
    from_age = models.PositiveSmallIntegerField(
        null=True, blank=True, help_text="Not asked for a patient known to be younger."
    )
    said = models.CharField(
        max_length=60, blank=True, help_text="The words for yes, or those before a typed answer."
    )
    said_no = models.CharField(max_length=60, blank=True, help_text="The words for no.")

    class Meta:
        ordering = ["order", "pk"]
        constraints = [
            models.UniqueConstraint(fields=["center", "code"], name="medical_question_code")
        ]

    def __str__(self) -> str:
        return self.text
